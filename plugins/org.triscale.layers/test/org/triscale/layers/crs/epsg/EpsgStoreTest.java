package org.triscale.layers.crs.epsg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipInputStream;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EpsgStoreTest {
  @TempDir Path folder;

  private String name(Path cache) {
    return new EpsgStore(cache).definition(27700).identity().name();
  }

  @Test
  void twoFirstUsesAtOnceMendDamagedCache() throws IOException {
    Path file = Files.writeString(folder.resolve(EpsgStore.FILE_NAME), "PK damaged");
    CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> name(folder));
    assertThat(List.of(name(folder), other.join())).containsOnly("OSGB36 / British National Grid");

    Object written = Files.getLastModifiedTime(file);
    assertThat(name(folder)).startsWith("OSGB36");
    assertThat(Files.getLastModifiedTime(file)).isEqualTo(written);
    assertThat(folder.toFile().list()).containsExactly(EpsgStore.FILE_NAME);
  }

  @Test
  void worksWhereNoCacheCanBeWritten() throws IOException {
    assertThat(name(Files.createFile(folder.resolve("file")).resolve("cache")))
        .startsWith("OSGB36");
  }

  @Test
  void versionIsTheDatabases() throws IOException {
    Properties properties = new Properties();
    try (ZipInputStream zip =
        new ZipInputStream(CRS.class.getResourceAsStream(EpsgDatabase.ARCHIVE))) {
      while (properties.isEmpty()) {
        if (zip.getNextEntry().getName().endsWith(".properties")) {
          properties.load(zip);
        }
      }
    }
    assertThat(properties.getProperty("epsg.version")).isEqualTo(EpsgDatabase.VERSION);
  }
}
