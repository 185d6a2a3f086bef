package org.triscale.formats.common;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.triscale.formats.spi.Table;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * The CRS that a file declares. One that cannot be used does not stop the file from being shown,
 * and does not matter once the user has given another; but nothing is computed on a guess instead.
 *
 * @param crs null where the file declares none, or one that cannot be used
 * @param obstacle why it cannot be used
 */
public record DeclaredCrs(@Nullable Crs crs, @Nullable Phrase obstacle) {
  /** The file declares nothing. */
  public static final DeclaredCrs NONE = new DeclaredCrs(null, null);

  /** Reads a definition, which may be refused. */
  public static DeclaredCrs read(InputFile source, Supplier<Crs> definition) {
    try {
      Crs crs = definition.get();
      // Well-known text has no word for "no datum": these two come back by name.
      for (Crs unnamed : List.of(Crs.GEOCENTRIC, Crs.CARTESIAN)) {
        if (crs.name().equals(unnamed.name()) && crs.toWkt().equals(unnamed.toWkt())) {
          return new DeclaredCrs(unnamed, null);
        }
      }
      return new DeclaredCrs(crs, null);
    } catch (InputException e) {
      return new DeclaredCrs(
          null, Phrases.of(DeclaredCrs.class).get("crs.unusable", source.file(), e.phrase()));
    }
  }

  /** Puts the CRS into a table, or else the obstacle unless the options override the CRS. */
  public void addTo(Table.Builder table, ReadOptions options) {
    table.crs(crs);
    if (obstacle != null && options.crs() == null) {
      table.obstacle(obstacle);
    }
  }
}
