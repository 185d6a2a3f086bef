package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.layers.support.InputException;

class AddedFormatsTest {
  @TempDir Path folder;

  /** A made-up format: a title, then rows with "~" between their cells. */
  public static final class Tildes implements Format {
    @Override
    public String name() {
      return "Tildes";
    }

    @Override
    public List<String> inputEndings() {
      return List.of(".tildes");
    }

    @Override
    public boolean recognises(FileHead head) {
      return head.hasEnding(inputEndings());
    }

    @Override
    public FormatReader reader(FileHead head) {
      return (file, options) -> {
        List<String> lines = Files.readAllLines(file);
        Table.Builder table = Table.withHeader(name(), List.of(lines.get(0).split("~")));
        for (int i = 1; i < lines.size(); i++) {
          table.row(i + 1, List.of(lines.get(i).split("~")));
        }
        return table.build();
      };
    }
  }

  private String declaring(String className) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Format.class.getName()), className);
    return folder.toString();
  }

  @Test
  void aDeclaredFormatIsReadAndListedInTheHelp() throws IOException {
    AddedFormats.from(declaring(Tildes.class.getName()));
    Path file = folder.resolve("china.tildes");
    Files.writeString(file, Files.readString(Run.EXAMPLE).replace(',', '~'));
    assertThat(Run.test(file, "--format json").json().get("tests"))
        .isEqualTo(Run.test(Run.EXAMPLE, "--format json").json().get("tests"));
    assertThat(Run.of("--help").text()).contains(".tildes");
  }

  @Test
  void aMissingJarOrClassIsRefused() throws IOException {
    assertThatThrownBy(() -> AddedFormats.from("none.jar")).hasMessageContaining("none.jar");
    String jars = declaring("org.example.Gone");
    assertThatThrownBy(() -> AddedFormats.from(jars))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("org.example.Gone");
  }
}
