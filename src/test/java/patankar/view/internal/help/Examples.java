package patankar.view.internal.help;

import java.util.List;
import patankar.view.internal.help.HelpPage.Kind;
import patankar.view.internal.help.HelpPage.Part;

/** The code in an entry's comment, as help shows it. */
public final class Examples {
  private Examples() {}

  public static List<String> of(Entry entry) {
    return entry.text().stream().filter(part -> part.kind() == Kind.CODE).map(Part::text).toList();
  }
}
