package patankar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the Java snippets of each page in jshell, with the imports of a notebook. */
class DocsTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(path -> path.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<Path> pagesWithJava() throws IOException {
    return pages().stream().filter(page -> read(page).contains("```java")).toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void snippetsRunAndPrintWhatTheySay(Path page) {
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      matches("(?m)^(import .*)", read(Path.of("notebooks/setup.jsh")))
          .forEach(line -> evaluate(shell, line));
      for (String snippet : matches("(?s)```java\\R(.*?)```", read(page))) {
        printed.reset();
        evaluate(shell, snippet);
        for (String promised : matches("// prints ([^…\r\n]*)", snippet)) {
          assertThat(printed.toString(UTF_8)).as(snippet).contains(promised);
        }
      }
    } finally {
      System.setOut(console);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (String link : matches("\\]\\(([^)#:]+)[)#]", read(page))) {
      assertThat(page.resolveSibling(link)).exists();
    }
  }

  private static void evaluate(JShell shell, String code) {
    String rest = code;
    while (!rest.isBlank()) {
      var next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (next.source() == null) {
        assertThat(rest.replaceAll("//.*", "")).as("an unfinished statement").isBlank();
        return;
      }
      for (SnippetEvent event : shell.eval(next.source())) {
        assertThat(shell.diagnostics(event.snippet()).map(d -> d.getMessage(Locale.ROOT)))
            .as(next.source())
            .isEmpty();
        assertThat(event.status()).as(next.source()).isNotEqualTo(Snippet.Status.REJECTED);
        assertThat(event.exception()).as(next.source()).isNull();
      }
      rest = next.remaining();
    }
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String read(Path file) {
    return org.assertj.core.util.Files.contentOf(file.toFile(), UTF_8);
  }
}
