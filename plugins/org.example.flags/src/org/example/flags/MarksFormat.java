package org.example.flags;

import java.nio.file.Files;
import java.util.List;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Format;
import org.triscale.formats.spi.FormatReader;
import org.triscale.formats.spi.Table;
import org.triscale.layers.crs.Crs;

/** A made-up format: the line "MARKS", then lines such as "A1 @ 114.2 31.5 27.4". */
public class MarksFormat implements Format {
  @Override
  public String name() {
    return "Marks";
  }

  @Override
  public List<String> inputEndings() {
    return List.of(".marks");
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.text().startsWith("MARKS");
  }

  @Override
  public FormatReader reader(FileHead head) {
    return (file, options) -> {
      Table.Builder table = Table.withHeader(name(), List.of("name", "lon", "lat", "height"));
      List<String> lines = Files.readAllLines(file);
      for (int i = 1; i < lines.size(); i++) {
        table.row(i + 1, List.of(lines.get(i).split("[ @]+")));
      }
      return table.roles("id,lon,lat,height").crs(Crs.WGS84).build();
    };
  }
}
