import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Checks that {@code types.txt} names exactly the API types: the public and protected types of the
 * packages that a bundle exports with a version. It parses the sources and compiles nothing.
 *
 * <p>Usage, in the root of the checkout: {@code java releng/api/ApiTypes.java [--update]}
 */
final class ApiTypes {
  private static final Path LIST = Path.of("releng", "api", "types.txt");

  private ApiTypes() {}

  public static void main(String[] arguments) throws IOException {
    Set<String> found = types(sources());
    if (List.of(arguments).contains("--update")) {
      Files.writeString(LIST, String.join("\n", found) + "\n");
      return;
    }
    Set<String> listed = new TreeSet<>(Files.readAllLines(LIST));
    if (found.equals(listed)) {
      return;
    }
    found.stream()
        .filter(type -> !listed.contains(type))
        .forEach(type -> System.err.println(type + " is API, but is not in " + LIST + "."));
    listed.stream()
        .filter(type -> !found.contains(type))
        .forEach(type -> System.err.println(type + " is in " + LIST + ", but is not API."));
    System.err.println(
        """
        An API type must keep working in every later release. If third parties do not need it, make
        it package-private, or move it to a package that is exported without a version.
        Otherwise update the list, and commit it: java releng/api/ApiTypes.java --update""");
    System.exit(1);
  }

  /** The source files of the API packages, written or generated. */
  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path bundle : children(Path.of("bundles"))) {
      for (String name : versionedExports(bundle.resolve("META-INF/MANIFEST.MF"))) {
        int before = sources.size();
        for (String root : List.of("src", "src-gen")) {
          children(bundle.resolve(root).resolve(name.replace('.', '/'))).stream()
              .filter(file -> file.toString().endsWith(".java"))
              .forEach(sources::add);
        }
        if (sources.size() == before) {
          throw new IOException(name + " has no sources. Build first, to generate them.");
        }
      }
    }
    return sources;
  }

  private static List<Path> children(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static List<String> versionedExports(Path manifest) throws IOException {
    if (!Files.isRegularFile(manifest)) {
      return List.of();
    }
    try (InputStream in = Files.newInputStream(manifest)) {
      String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
      // Quoted values go first, since they may hold commas.
      return Stream.ofNullable(exports)
          .flatMap(header -> Stream.of(header.replaceAll("\"[^\"]*\"|\\s", "").split(",")))
          .filter(clause -> clause.contains(";version="))
          .flatMap(clause -> Stream.of(clause.split(";")))
          .filter(part -> !part.contains("="))
          .toList();
    }
  }

  private static Set<String> types(List<Path> sources) throws IOException {
    Set<String> types = new TreeSet<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        collect(unit.getTypeDecls(), unit.getPackageName().toString(), false, types);
      }
    }
    return types;
  }

  /** Every member of an interface is public, whatever its modifiers say. */
  private static void collect(
      List<? extends Tree> members, String owner, boolean inInterface, Set<String> types) {
    for (Tree member : members) {
      if (member instanceof ClassTree type && (inInterface || isVisible(type))) {
        String name = owner + "." + type.getSimpleName();
        types.add(name);
        Tree.Kind kind = type.getKind();
        collect(
            type.getMembers(),
            name,
            kind == Tree.Kind.INTERFACE || kind == Tree.Kind.ANNOTATION_TYPE,
            types);
      }
    }
  }

  private static boolean isVisible(ClassTree type) {
    Set<Modifier> modifiers = type.getModifiers().getFlags();
    return modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED);
  }
}
