package patankar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import org.junit.jupiter.api.Test;
import patankar.problem.Problems;
import patankar.scheme.Schemes;
import patankar.view.internal.help.Entry;
import patankar.view.internal.help.Examples;
import patankar.view.internal.help.Help;

/** The examples that help shows. They compile as one class, since JShell is slow at each call. */
class ExamplesTest {
  private static final String METHOD = "(?s)[\\w\\[\\]<>]+ \\w+\\([^)]*\\) \\{.*";

  @Test
  void everyVerbHasAnExampleThatUsesIt() {
    List<Entry> verbs = Help.entries().stream().filter(e -> e.topic().isPresent()).toList();
    assertThat(verbs.stream().map(Entry::name))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Notebook.class, Problems.class, Schemes.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName)
                .toList());
    assertThat(
            verbs.stream().filter(v -> !String.join("", Examples.of(v)).contains(v.name() + "(")))
        .map(Entry::signature)
        .isEmpty();
  }

  @Test
  void everyExampleRuns() throws IOException {
    PrintStream console = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      for (String line : Files.readAllLines(Path.of("notebooks/setup.jsh"))) {
        if (line.startsWith("import ")) {
          shell.eval(line);
        }
      }
      var all = new StringBuilder("new Object() {\n");
      all.append("void last(Callable<?> cell) throws Exception { show(cell.call()); }\n");
      all.append("void last(Runnable cell) { cell.run(); }\n");
      all.append("String faults() { String faults = \"\";\n");
      for (Entry entry : Help.entries()) {
        for (String example : Examples.of(entry)) {
          all.append(
              "try { %s } catch (Throwable e) { faults += \"%s: \" + e; }\n"
                  .formatted(asStatement(shell, example), entry.signature()));
        }
      }
      shell.eval("import java.util.concurrent.Callable;");
      String source = all + "return faults; } }.faults()";
      SnippetEvent event = shell.eval(source).get(0);
      assertThat(shell.diagnostics(event.snippet()))
          .map(
              d ->
                  d.getMessage(Locale.ROOT)
                      + " in "
                      + source.substring((int) d.getStartPosition()).lines().findFirst())
          .isEmpty();
      assertThat(event.value()).isEqualTo("\"\"");
    } finally {
      System.setOut(console);
    }
  }

  /** As in a cell, an example may define methods, and may end in an expression. */
  private static String asStatement(JShell shell, String example) {
    var methods = new StringBuilder();
    var body = new StringBuilder();
    for (String rest = example; !rest.replaceAll("//.*", "").isBlank(); ) {
      var next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      assertThat(next.source()).as(example).isNotNull();
      String code = next.source().strip();
      if (code.matches(METHOD)) {
        methods.append(code);
      } else if (next.remaining().isBlank()
          && !code.replaceAll("\\s*//.*", "").matches("(?s).*[;}]")) {
        body.append("last(() -> ").append(code).append("\n);");
      } else {
        body.append(code).append('\n');
      }
      rest = next.remaining();
    }
    return "new Object() { %s void cell() throws Exception { %s } }.cell();"
        .formatted(methods, body);
  }
}
