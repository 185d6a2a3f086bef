package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;

/** Whatever is wrong with a file, the answer is a layer or a refusal, within a small heap. */
class DamagedFilesTest {
  private static final int MUTATIONS = 100;

  @TempDir static Path folder;

  /** Each file that is damaged in turn. Any of a Shapefile's files opens it. */
  private static final List<Path> FILES = new ArrayList<>();

  @BeforeAll
  static void makeFiles() throws IOException {
    FILES.clear();
    FILES.add(Gdal.convert(Samples.POLYGONS, folder.resolve("polygons.shp"), ""));
    FILES.add(Gdal.convert(Samples.POINTS, folder.resolve("points.shp"), "-lco ENCODING=UTF-8"));
    FILES.add(folder.resolve("points.dbf"));
    FILES.add(folder.resolve("points.shx"));
    FILES.add(Gdal.convert(Samples.POLYGONS, folder.resolve("a.gpkg"), "-lco SPATIAL_INDEX=NO"));
    FILES.add(Gdal.convert(Samples.POLYGONS, folder.resolve("polygons.geojson"), ""));
    FILES.add(Gdal.convert(Samples.POINTS, folder.resolve("points.geojson"), "-a_srs EPSG:2435"));
    FILES.add(Samples.workbook(folder.resolve("a.xlsx"), Samples.rows("P", 5)));
    FILES.add(Files.writeString(folder.resolve("a.snx"), Samples.SINEX));
    FILES.add(Files.writeString(folder.resolve("a.ssc"), Samples.SSC));
    FILES.add(
        Files.writeString(
            folder.resolve("wkt.csv"),
            "name,WKT\nA,\"POLYGON ((0 0, 0 90, 90 90, 90 0, 0 0))\"\n"));
    Path tiff = folder.resolve("a.tif");
    Gdal.run("gdal_create", "-q", "-outsize", 9, 9, "-burn", 7, "-a_ullr", 0, 9, 9, 0, tiff);
    FILES.add(tiff);
  }

  /** Reads each file, and prints how that ended. Any failure but a refusal ends the program. */
  public static void main(String[] files) {
    for (String file : files) {
      System.out.println(outcome(Path.of(file)));
    }
  }

  private static String outcome(Path file) {
    try {
      return "read as " + Layers.read(file, ReadOptions.NONE.withEpoch(2011.0)).origin().format();
    } catch (InputException e) {
      assertThat(e.phrase().in(Locale.CHINESE)).containsPattern("\\p{IsHan}");
      assertThat(e.getMessage()).doesNotContain("Exception", "java.");
      // Only a library may stumble; our own parsers must see the fault, and say where it is.
      if (!file.toString().matches(".*\\.(shp|shx|xlsx|tif)")) {
        assertThat(e.getCause() instanceof RuntimeException)
            .as(file + ": " + e.getCause())
            .isFalse();
      }
      return e.getMessage();
    }
  }

  @Test
  void mutationsGiveLayersOrRefusals() throws IOException {
    Random random = new Random(20_260_301);
    for (Path file : FILES) {
      byte[] whole = Files.readAllBytes(file);
      assertThat(outcome(file)).startsWith("read as");
      int refused = 0;
      for (int i = 0; i < MUTATIONS; i++) {
        Files.write(file, mutated(whole, random));
        refused += outcome(file).startsWith("read as") ? 0 : 1;
      }
      Files.write(file, whole);
      assertThat(refused).as(file.toString()).isPositive();
    }
  }

  @Test
  void mutationsInsideAWorkbookGiveLayersOrRefusals() throws IOException {
    Random random = new Random(20_260_302);
    byte[] sheet = Samples.rows("P", 5).getBytes(StandardCharsets.ISO_8859_1);
    List<String> outcomes = new ArrayList<>();
    for (int i = 0; i < MUTATIONS; i++) {
      String xml = new String(mutated(sheet, random), StandardCharsets.ISO_8859_1);
      outcomes.add(outcome(Samples.workbook(folder.resolve("b.xlsx"), xml)));
    }
    assertThat(outcomes).anyMatch(outcome -> outcome.contains("damaged"));
  }

  /** Changes a few bytes. Most of a database is zeros, so bytes in use are preferred. */
  private static byte[] mutated(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    byte[] telling = {0, 1, -1, 127, -128, '9', '-', ' ', '\n', '"', '[', 'e'};
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      int at = random.nextInt(bytes.length);
      for (int tries = bytes.length / 1000; tries > 0 && bytes[at] == 0; tries--) {
        at = random.nextInt(bytes.length);
      }
      bytes[at] =
          random.nextBoolean() ? telling[random.nextInt(telling.length)] : (byte) random.nextInt();
    }
    return bytes;
  }

  @Test
  void aTruncatedFileIsRefused() throws IOException {
    for (Path file : FILES) {
      byte[] whole = Files.readAllBytes(file);
      for (int length : new int[] {0, 3, 30, whole.length / 2, whole.length - 9}) {
        Files.write(file, Arrays.copyOf(whole, length));
        assertThat(outcome(file)).as(file + " cut to " + length).doesNotStartWith("read as");
      }
      Files.write(file, whole);
    }
  }

  @Test
  void filesThatAskForTooMuchAreRefusedWithinASmallHeap() throws Exception {
    Path shapes = Gdal.convert(Samples.POLYGONS, folder.resolve("counts.shp"), "");
    try (RandomAccessFile file = new RandomAccessFile(shapes.toFile(), "rw")) {
      file.seek(100 + 48);
      file.writeInt(Integer.reverseBytes(500_000_000));
    }
    Path sparse = Files.writeString(folder.resolve("large.snx"), Samples.SINEX);
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(3L << 30);
    }
    Path strip = folder.resolve("strip.tif");
    Gdal.run(
        "gdal_create",
        "-q",
        "-outsize",
        90_000,
        90_000,
        "-co",
        "SPARSE_OK=YES",
        "-co",
        "BIGTIFF=NO",
        "-co",
        "COMPRESS=LZW",
        "-a_ullr",
        0,
        9,
        9,
        0,
        strip);
    List<Object> filesAndAnswers =
        List.of(
            Samples.workbook(folder.resolve("bomb.xlsx"), "<row/>".repeat(4_000_000)),
            "unpacks to more",
            Samples.workbook(folder.resolve("deep.xlsx"), "<a>".repeat(100_000)),
            "levels deep",
            Samples.workbook(folder.resolve("wide.xlsx"), "<row><c r='ZZZZZZ1'/></row>"),
            "last column",
            Samples.workbook(folder.resolve("text.xlsx"), "<row><c><v>" + "9".repeat(2_000_000)),
            "longer than",
            Files.writeString(
                folder.resolve("deep.geojson"), "{\"coordinates\":" + "[".repeat(100_000)),
            "levels deep",
            Files.writeString(folder.resolve("text.geojson"), "{\"id\":\"" + "x".repeat(9_000_000)),
            "longer than",
            Files.writeString(folder.resolve("line.snx"), "%=SNX " + "x".repeat(9_000_000)),
            "longer than",
            sparse,
            "larger than",
            shapes,
            "feature 1",
            strip,
            "too large");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
    filesAndAnswers.stream()
        .filter(Path.class::isInstance)
        .forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> answers =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("Picked up"))
            .toList();
    assertThat(process.waitFor()).as(answers.toString()).isZero();
    for (int i = 0; i < filesAndAnswers.size() / 2; i++) {
      assertThat(answers.get(i)).contains((String) filesAndAnswers.get(2 * i + 1));
    }
  }
}
