import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the model and item provider classes from the metamodels, without a workspace. */
public final class ModelGenerator {
  private static final String MODEL = "org.forebay.model";

  private ModelGenerator() {}

  /** The one argument is the folder that holds the bundles. */
  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[0]).toRealPath();
    for (String project : List.of(MODEL, MODEL + ".edit")) {
      Path folder = bundles.resolve(project);
      // The generator merges into what it finds, which would keep classes that the metamodel lost.
      delete(folder.resolve("src-gen"));
      EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(folder + "/"));
    }
    GenModel model = load();
    var generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    require(
        generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
  }

  private static GenModel load() {
    var resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI file = URI.createPlatformResourceURI(MODEL + "/model/forebay.genmodel", true);
    var model = (GenModel) resources.getResource(file, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    return model;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void require(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
