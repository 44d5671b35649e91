package patankar.view.internal.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patankar.problem.internal.Names;
import patankar.view.internal.help.HelpPage.Kind;
import patankar.view.internal.help.HelpPage.Part;

class HelpTest {
  private static final String SOURCE =
      """
      /** The verbs. */
      public class Notebook {
        /** Made by nobody. */
        public Notebook() {}

        /** Before any topic. */
        public static void early() {}

        // Topic: sums
        /**
         * Adds, for 0 &lt; x &amp; {@code y < 1}. See {@link java.util.List#size} or {@link #early
         * this}.
         *
         * <p>Costs $1.
         *
         * <pre>{@code
         * add(1,
         *     2)
         * }</pre>
         *
         * Afterwards.
         *
         * @param x a number
         * @return the sum
         * @throws java.io.IOException if it must
         */
        public static int add(int x, @Nullable String... y) {}

        /** Not public. */
        static void quiet() {}

        /** @hidden */
        public static void hidden() {}

        /** Inside. */
        public interface Part {
          /** Its size. */
          int size();
        }

        /** Not public. */
        class Secret {}
      }
      """;

  @TempDir private Path folder;

  private List<Entry> entries() throws IOException {
    Files.writeString(folder.resolve("Notebook.java"), SOURCE);
    return JavadocReader.read(folder);
  }

  @Test
  void readsPublicMembersAndTheirTopics() throws IOException {
    assertThat(entries())
        .map(e -> e.fullName() + " | " + e.signature() + " | " + e.topic().orElse("-"))
        .containsExactly(
            "Notebook | Notebook | -",
            "early | void early() | notebook",
            "add | int add(int x, String... y) | sums",
            "Notebook.Part | Notebook.Part | -",
            "Notebook.Part.size | int Notebook.Part.size() | -");
  }

  @Test
  void turnsJavadocIntoParagraphsAndExamples() throws IOException {
    Entry add = entries().get(2);
    assertThat(add.text())
        .containsExactly(
            Kind.WORDS.of("Adds, for 0 < x & y < 1. See List.size or this."),
            Kind.WORDS.of("Costs $1."),
            Kind.CODE.of("add(1,\n    2)"),
            Kind.WORDS.of("Afterwards."),
            Kind.WORDS.of("x: a number"),
            Kind.WORDS.of("Gives the sum"),
            Kind.WORDS.of("Throws IOException if it must."));
    assertThat(add.firstSentence()).isEqualTo("Adds, for 0 < x & y < 1.");
    assertThat(Examples.of(add)).containsExactly("add(1,\n    2)");
  }

  @Test
  void noMarkupIsLeftInAnyPage() {
    assertThat(Help.entries())
        .map(Entry::prose)
        .allSatisfy(prose -> assertThat(prose).doesNotContainPattern("@[a-z]|</?[a-z]+>|&\\w+;"));
  }

  @Test
  void aPageIsIndentedAsTextAndEscapedAsHtml() {
    var page =
        new HelpPage(
            List.of(
                Kind.HEADING.of("<h>"),
                Kind.WORDS.of("<w>"),
                Kind.CODE.of("<c>"),
                Kind.HEADING.of("next"),
                new Part(Kind.ITEM, "<n>", "<m>")));
    assertThat(page.text()).isEqualTo("<h>\n  <w>\n      <c>\n\nnext\n  <n>: <m>");
    assertThat(page.html())
        .contains("<b>&lt;h&gt;</b>", "&lt;w&gt;</p>", "&lt;c&gt;</pre>", "mathjax_ignore")
        .contains("<code>&lt;n&gt;</code> &lt;m&gt;");
  }

  @Test
  void aVerbComesFirstWithItsRangesAndAnExample() {
    assertThat(Help.on("sspmprk2").text())
        .startsWith("Scheme sspmprk2(double alpha, double beta)")
        .contains("αβ + 1/(2β) ≤ 1", "sspmprk2(0.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"withExact", ".withExact()", " Plot.withExact ", "Plot#withExact("})
  void findsAMethodHoweverItIsTyped(String question) {
    assertThat(Help.on(question).text()).startsWith("Plot Plot.withExact()");
  }

  @Test
  void listsTopicsAndTypes() {
    assertThat(Help.contents().text()).contains("runs: run, fixedStep,", "schemes: sspmprk2,");
    assertThat(Help.on(" ")).isEqualTo(Help.contents());
    assertThat(Help.on("runs").text())
        .startsWith("The topic runs")
        .contains("fixedStep(double dt): Steps of one size")
        .doesNotContain("plotExact", "no help");
    assertThat(Help.on("Solution").text())
        .contains("last(): A copy of the final state.")
        .doesNotContain("outcome(", "withExact(");
    assertThatThrownBy(() -> Help.on(null)).hasMessageContaining("name is null");
  }

  @ParameterizedTest
  @CsvSource({
    "sspmrk2, Did you mean sspmprk2",
    "SSPMPRK3, Did you mean sspmprk3",
    "fixed_step, Did you mean fixedStep",
    "rnu, Did you mean run",
    "Plot.withExcat, Did you mean withExact",
    "Region, plotStabilityRegion",
    "Stiff, These mention it:",
    "sqrt, Java's own Math.sqrt",
    "PI, Java's own Math.PI"
  })
  void aNearMissSuggestsTheName(String question, String answer) {
    assertThat(Help.on(question).text()).contains("no help on \"" + question, answer);
  }

  @Test
  void aFarMissSuggestsNothing() {
    assertThat(Help.on("xqz").text())
        .isEqualTo("There is no help on \"xqz\".\n  help() lists the verbs.");
  }

  @ParameterizedTest
  @CsvSource({
    "kitten, sitting, 3",
    "'', abc, 3",
    "ab, ba, 1",
    "abcd, abdc, 1",
    "flaw, lawn, 2",
    "a, a, 0"
  })
  void countsTypingErrors(String a, String b, int errors) {
    assertThat(Names.distance(a, b)).isEqualTo(errors * Names.EDIT).isEqualTo(Names.distance(b, a));
  }
}
