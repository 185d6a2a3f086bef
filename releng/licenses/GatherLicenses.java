import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the licence and notice texts of every shipped library into a product's {@code licenses}
 * folder. It fails when the product holds code that {@code libraries.txt} does not list, or a
 * listed library has no text.
 *
 * <p>The arguments are the checkout, the local Maven repository, and a folder that holds products.
 */
public final class GatherLicenses {
  private static final List<String> WRAPPED_BUNDLES =
      List.of("org.triscale.geotools", "org.triscale.formatlibs");
  private static final Pattern LEGAL_TEXT =
      Pattern.compile(
          "(?i)(?!.*\\.class$).*(licen[cs]e|notice|_lic\\.|about\\.html|about_files/).*");
  private static final Pattern ARTIFACT =
      Pattern.compile(
          "<groupId>(.+)</groupId>\\s*<artifactId>(.+)</artifactId>\\s*<version>(.+)</version>");

  /** One row of {@code libraries.txt}. */
  private record Library(String name, List<String> prefixes, List<String> texts) {
    boolean covers(String jarOrClass) {
      return prefixes.stream().anyMatch(jarOrClass::startsWith);
    }
  }

  private final Path ownTexts;
  private final List<Library> libraries = new ArrayList<>();
  private final Map<String, Path> wrappedArtifacts = new HashMap<>();
  private final Set<String> faults = new TreeSet<>();

  private GatherLicenses(Path checkout, Path repository) throws IOException {
    ownTexts = checkout.resolve("releng/licenses/texts");
    for (String line : Files.readAllLines(ownTexts.resolveSibling("libraries.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split("\\|", -1);
        libraries.add(new Library(cells[0].strip(), words(cells[1]), words(cells[2])));
      }
    }
    for (String bundle : WRAPPED_BUNDLES) {
      Path pom = checkout.resolve("plugins").resolve(bundle).resolve("pom.xml");
      for (Matcher item = ARTIFACT.matcher(Files.readString(pom)); item.find(); ) {
        String name = item.group(2);
        String version = item.group(3);
        Path jar =
            Path.of(item.group(1).replace('.', '/'), name, version, name + "-" + version + ".jar");
        wrappedArtifacts.put(name, repository.resolve(jar));
      }
    }
  }

  public static void main(String[] args) throws IOException {
    GatherLicenses gatherer = new GatherLicenses(Path.of(args[0]), Path.of(args[1]));
    List<Path> pluginFolders;
    try (Stream<Path> paths = Files.walk(Path.of(args[2]))) {
      pluginFolders = paths.filter(path -> path.endsWith("plugins")).toList();
    }
    if (pluginFolders.isEmpty()) {
      gatherer.faults.add("There is no product in " + args[2] + ".");
    }
    for (Path plugins : pluginFolders) {
      gatherer.gather(plugins, plugins.resolveSibling("licenses"));
    }
    gatherer.faults.forEach(System.err::println);
    System.exit(gatherer.faults.isEmpty() ? 0 : 1);
  }

  private void gather(Path plugins, Path licenses) throws IOException {
    List<Path> jars = list(plugins);
    for (Path jar : jars) {
      requireListed(jar);
    }
    for (Library library : libraries) {
      Path folder = Files.createDirectories(licenses.resolve(library.name()));
      for (Path jar : jars) {
        String name = jar.getFileName().toString();
        if (library.covers(name)) {
          extractTexts(jar, folder.resolve(name.replaceFirst("_\\d+\\..*", "")));
        }
      }
      for (String text : library.texts()) {
        if (wrappedArtifacts.containsKey(text)) {
          extractTexts(wrappedArtifacts.get(text), folder);
        } else {
          Files.copy(
              ownTexts.resolve(text), folder.resolve(text), StandardCopyOption.REPLACE_EXISTING);
        }
      }
      if (list(folder).isEmpty()) {
        faults.add(library.name() + " has no licence text. Add one to releng/licenses/texts.");
      }
    }
  }

  /** Our own jars are checked class by class, since some of them wrap other people's code. */
  private void requireListed(Path jar) throws IOException {
    String name = jar.getFileName().toString();
    if (!name.startsWith("org.triscale.")) {
      requireListed(name);
      return;
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .map(ZipEntry::getName)
          .filter(entry -> entry.endsWith(".class") && !entry.startsWith("org/triscale/"))
          .forEach(entry -> requireListed(entry.substring(0, entry.lastIndexOf('/') + 1)));
    }
  }

  private void requireListed(String jarOrPackage) {
    if (libraries.stream().noneMatch(library -> library.covers(jarOrPackage))) {
      faults.add(jarOrPackage + " has no licence. Add it to releng/licenses/libraries.txt.");
    }
  }

  private static void extractTexts(Path jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && LEGAL_TEXT.matcher(entry.getName()).matches()) {
          Path copy = folder.resolve(entry.getName().replaceFirst("^META-INF/(.*/)?", ""));
          Files.createDirectories(copy.getParent());
          try (InputStream text = zip.getInputStream(entry)) {
            Files.copy(text, copy, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static List<String> words(String cell) {
    return cell.isBlank() ? List.of() : List.of(cell.strip().split(" +"));
  }
}
