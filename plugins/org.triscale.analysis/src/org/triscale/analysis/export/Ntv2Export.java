package org.triscale.analysis.export;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.SurfaceMerit;
import org.triscale.engine.distortion.Component;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * Writes a solution's horizontal shift, with the distortion surface if that helps, as a
 * little-endian NTv2 file with one grid, and says how accurate that is. NTv2 counts longitudes and
 * their shifts positive to the west, and lists each row from east to west.
 */
final class Ntv2Export {
  private static final Phrases WORDS = Phrases.of(Ntv2Export.class);
  private static final int RECORD_BYTES = 16;
  private static final int HEADER_RECORDS = 11;
  private static final int TEXT_BYTES = 8;

  /**
   * Interpolation may add a fiftieth of the grid's own error, and need be no better than 0.1 mm.
   */
  private static final double TOLERATED_SHARE = 0.02;

  private static final double LEAST_TOLERANCE = 1e-4;

  /** 4 MB on disk. */
  private static final int MAX_NODES = 260_000;

  private final ByteBuffer bytes;

  private Ntv2Export(int nodes) {
    bytes =
        ByteBuffer.allocate(RECORD_BYTES * (2 * HEADER_RECORDS + nodes + 1))
            .order(ByteOrder.LITTLE_ENDIAN);
  }

  static Export write(Solution solution, Path file, Progress progress) {
    if (solution.control().sources().isEmpty() || solution.crs(Side.TARGET).isSpatial()) {
      throw new InputException(WORDS.get("grid.spatial"));
    }
    Solution estimated = solution.withSurfaceEstimated(() -> progress.step(0));
    SurfaceMerit merit =
        estimated
            .surfaceMerit()
            .filter(
                found ->
                    solution.distortion().isPresent()
                        || found.helped().contains(Component.HORIZONTAL))
            .orElse(null);
    HorizontalShift plain = new HorizontalShift(solution.withModel(solution.model()));
    HorizontalShift shift = merit == null ? plain : new HorizontalShift(estimated.withDistortion());
    double modelRms = plain.residualRms();
    double accuracy =
        Math.hypot(merit == null ? modelRms : merit.with().horizontal(), shift.heightRms());
    double tolerance = Math.max(LEAST_TOLERANCE, TOLERATED_SHARE * accuracy);
    ShiftGrid grid =
        ShiftGrid.sample(shift, shift.box(), shift.sites(), tolerance, MAX_NODES, progress);

    Ntv2Export out = new Ntv2Export(grid.columns * grid.rows);
    out.overview(solution.crs(Side.SOURCE), solution.crs(Side.TARGET));
    out.grid(grid, (float) (accuracy / Math.sqrt(2)));
    progress.step(1);
    AtomicFile.write(file, stream -> stream.write(out.bytes.array()));

    Phrase model = ModelNames.of(merit == null ? solution.model() : merit.model());
    List<Phrase> lines = new ArrayList<>();
    lines.add(
        WORDS.get(
            merit == null ? "grid.writtenPlain" : "grid.written",
            file,
            model,
            grid.columns,
            grid.rows,
            Numbers.exact(grid.step)));
    if (merit != null) {
      lines.add(WORDS.get("grid.accuracy", Numbers.length(accuracy)));
    }
    lines.add(
        WORDS.get(
            "grid.model",
            Numbers.length(modelRms),
            Numbers.length(solution.fit().rmsLeaveOneOut())));
    lines.add(WORDS.get("grid.interpolation", Numbers.length(grid.error())));
    lines.add(
        WORDS.get(
            "grid.heights",
            Numbers.fixed(solution.control().meanHeight(), 1),
            Numbers.length(100 * shift.heightEffect())));
    lines.add(
        ProjExport.customCrss(
            WORDS.get("grid.use"),
            solution,
            "+nadgrids=" + ProjExport.path(file),
            "+nadgrids=@null"));
    lines.add(WORDS.get("grid.pipeline"));
    lines.add(Phrase.literal(ProjExport.gridPipeline(solution, file)));
    return new Export(Phrase.join("\n", lines), notices(solution, merit));
  }

  private static List<Notice> notices(Solution solution, @Nullable SurfaceMerit merit) {
    if (merit == null) {
      return List.of(new Notice("grid-no-gain", WORDS.get("grid.noGain")));
    } else if (solution.distortion().isPresent()) {
      return solution.surfaceNotices();
    }
    return merit.model().equals(solution.model())
        ? List.of()
        : List.of(
            Notice.remark(
                WORDS.get(
                    "grid.otherModel",
                    ModelNames.of(merit.model()),
                    ModelNames.of(solution.model()))));
  }

  private void overview(Crs source, Crs target) {
    integer("NUM_OREC", HEADER_RECORDS);
    integer("NUM_SREC", HEADER_RECORDS);
    integer("NUM_FILE", 1);
    text("GS_TYPE").text("SECONDS");
    text("VERSION").text("NTv2.0");
    text("SYSTEM_F").text(shortName(source, "SOURCE"));
    text("SYSTEM_T").text(shortName(target, "TARGET"));
    real("MAJOR_F", source.ellipsoid().semiMajorAxis());
    real("MINOR_F", source.ellipsoid().semiMinorAxis());
    real("MAJOR_T", target.ellipsoid().semiMajorAxis());
    real("MINOR_T", target.ellipsoid().semiMinorAxis());
  }

  private void grid(ShiftGrid grid, float accuracy) {
    text("SUB_NAME").text("TRISCALE");
    text("PARENT").text("NONE");
    text("CREATED").text("");
    text("UPDATED").text("");
    real("S_LAT", grid.south);
    real("N_LAT", grid.north());
    real("E_LONG", -grid.east());
    real("W_LONG", -grid.west);
    real("LAT_INC", grid.step);
    real("LONG_INC", grid.step);
    integer("GS_COUNT", grid.columns * grid.rows);
    for (int row = 0; row < grid.rows; row++) {
      for (int column = grid.columns - 1; column >= 0; column--) {
        bytes.putFloat(grid.value(column, row, 1)).putFloat(-grid.value(column, row, 0));
        bytes.putFloat(accuracy).putFloat(accuracy);
      }
    }
    real("END", 0);
  }

  private static String shortName(Crs crs, String otherwise) {
    String name = crs.geographic().name().replaceAll("[^A-Za-z0-9]", "");
    return name.isEmpty() || name.startsWith("Unknown") ? otherwise : name;
  }

  private void integer(String name, int value) {
    text(name).bytes.putInt(value).putInt(0);
  }

  private void real(String name, double value) {
    text(name).bytes.putDouble(value);
  }

  private Ntv2Export text(String text) {
    bytes.put((text + " ".repeat(TEXT_BYTES)).getBytes(StandardCharsets.US_ASCII), 0, TEXT_BYTES);
    return this;
  }
}
