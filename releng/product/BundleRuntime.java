import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Packs this machine's TriScale archive again with a Java runtime of its own, cut from the JDK that
 * runs this program. The result lies beside the archive, with {@code -with-java} in its name.
 *
 * <p>Run it as {@code java BundleRuntime.java [ARCHIVE]}. Without an argument it takes the archive
 * that Maven built in this checkout.
 */
public final class BundleRuntime {
  /** The last two give the legacy code pages, and the names that Chinese dates and numbers use. */
  private static final String MODULES =
      "java.se,jdk.unsupported,jdk.xml.dom,jdk.zipfs,jdk.charsets,jdk.localedata";

  private BundleRuntime() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String platform = platform();
    String ending = platform.startsWith("win32") ? ".zip" : ".tar.gz";
    Path built = Path.of("releng/product/target/products/triscale-" + platform + ending);
    Path archive = (args.length > 0 ? Path.of(args[0]) : built).toAbsolutePath();
    if (!Files.isRegularFile(archive) || !archive.endsWith(built.getFileName())) {
      System.err.println(
          "Give the path of " + built.getFileName() + ", the archive for this machine's Java.");
      System.exit(2);
    }

    Path bundle = archive.resolveSibling("triscale-" + platform + "-with-java" + ending);
    Path work = Files.createTempDirectory(archive.getParent(), "bundle");
    try {
      // Windows 10 and later have a tar that reads and writes zip files too.
      run(work, "tar", "-xf", archive.toString());
      boolean mac = platform.startsWith("macosx");
      String top = mac ? "triscale.app" : "triscale";
      run(
          work,
          Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
          "--add-modules=" + MODULES,
          "--include-locales=en,zh",
          "--no-header-files",
          "--no-man-pages",
          "--strip-java-debug-attributes",
          "--output=" + top + (mac ? "/Contents/Eclipse/runtime" : "/runtime"));
      run(work, "tar", "-caf", "bundle" + ending, top);
      Files.move(work.resolve("bundle" + ending), bundle, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      delete(work);
    }
    System.out.println(bundle);
  }

  private static String platform() {
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    if (system.startsWith("Windows")) {
      return "win32.win32." + processor;
    }
    return (system.startsWith("Mac") ? "macosx.cocoa." : "linux.gtk.") + processor;
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start();
    if (process.waitFor() != 0) {
      throw new IOException("This command failed: " + String.join(" ", command));
    }
  }

  private static void delete(Path folder) throws IOException {
    List<Path> deepestFirst;
    try (Stream<Path> paths = Files.walk(folder)) {
      deepestFirst = paths.sorted(Comparator.reverseOrder()).toList();
    }
    for (Path path : deepestFirst) {
      Files.delete(path);
    }
  }
}
