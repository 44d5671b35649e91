package patankar;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("patankar");

  @Test
  void packagesUseOnlyThoseBelowThem() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("top")
            .definedBy("patankar");
    for (String name :
        List.of("problem", "scheme", "solve", "analysis", "transport", "view", "jupyter")) {
      layers = layers.layer(name).definedBy("patankar." + name);
    }
    // spotless:off
    layers
        .whereLayer("problem").mayNotAccessAnyLayer()
        .whereLayer("scheme").mayNotAccessAnyLayer()
        .whereLayer("solve").mayOnlyAccessLayers("problem", "scheme")
        .whereLayer("analysis").mayOnlyAccessLayers("problem", "scheme", "solve")
        .whereLayer("transport").mayOnlyAccessLayers("problem")
        .whereLayer("jupyter").mayOnlyAccessLayers("view")
        .whereLayer("top").mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
    // spotless:on
  }

  @Test
  void mathematicsKnowsNoPlotOrTable() {
    noClasses()
        .that()
        .resideOutsideOfPackages("patankar", "patankar.view")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("tech.tablesaw..", "java.awt..")
        .check(CLASSES);
  }
}
