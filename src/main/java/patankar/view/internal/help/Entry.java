package patankar.view.internal.help;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unbescape.html.HtmlEscape;
import patankar.view.internal.help.HelpPage.Kind;
import patankar.view.internal.help.HelpPage.Part;

/**
 * The Javadoc of one public type or method. It knows only the markup that the API's own comments
 * use, and {@code HelpTest} fails if any other is left in a page.
 *
 * @param owner the type, such as {@code Steps.Fixed}; a type is its own owner
 * @param topic what a verb is listed under; only verbs have one
 */
public record Entry(
    String owner, String name, Optional<String> topic, String signature, String comment) {
  private static final String EXAMPLE = "<pre>{@code";

  /** A paragraph, an example and a block tag each make one part. */
  private static final Pattern BETWEEN_PARTS =
      Pattern.compile("<p>|(?=<pre>)|}</pre>|\\n (?=@[a-z])");

  boolean isType() {
    return !signature.contains("(");
  }

  /** As a reader would write it: a verb alone, a method after its type. */
  String fullName() {
    return isType() ? owner : topic.isPresent() ? name : owner + "." + name;
  }

  /** The comment as paragraphs and examples. */
  List<Part> text() {
    return BETWEEN_PARTS.splitAsStream(comment).filter(s -> !s.isBlank()).map(Entry::part).toList();
  }

  String prose() {
    var words = text().stream().filter(part -> part.kind() == Kind.WORDS);
    return String.join(" ", words.map(Part::text).toList());
  }

  String firstSentence() {
    return prose().split("(?<=\\.) (?=\\p{Lu})", 2)[0];
  }

  private static Part part(String text) {
    if (text.startsWith(EXAMPLE)) {
      return Kind.CODE.of(text.substring(EXAMPLE.length()).stripTrailing().stripIndent().strip());
    }
    String words =
        text.strip()
            .replaceAll("\\s+", " ")
            .replaceAll("^@param (\\w+)", "$1:")
            .replaceAll("^@return", "Gives")
            .replaceAll("^@throws (?:\\w+\\.)*(.*)", "Throws $1.")
            .replaceAll("\\{@code (.*?)}", "$1")
            // A link shows its label, or else its target without the package.
            .replaceAll("\\{@link [\\w.#]+(?:\\([^)]*\\))? (.+?)}", "$1")
            .replaceAll("(\\{@link [\\w.]+)#", "$1.")
            .replaceAll("\\{@link (?:#|(?:[a-z]+\\.)*)(.*?)}", "$1");
    return Kind.WORDS.of(HtmlEscape.unescapeHtml(words));
  }
}
