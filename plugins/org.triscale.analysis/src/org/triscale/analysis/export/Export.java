package org.triscale.analysis.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triscale.analysis.result.Distortion;
import org.triscale.analysis.result.Solution;
import org.triscale.layers.support.AtomicFile;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * A solution's model in use, in a form that other software reads.
 *
 * @param text the export itself; for a grid, what was written and how accurate it is
 * @param notices what the reader must know to use it rightly, such as the order of the axes
 */
public record Export(Phrase text, List<Notice> notices) {
  private static final Phrases WORDS = Phrases.of(Export.class);

  /** The forms. */
  public enum Format {
    /** One PROJ operation, geocentric to geocentric. */
    PROJ,
    /** A PROJ pipeline from the source CRS to the target CRS. */
    PIPELINE,
    /** A coordinate operation in WKT 2; only for one scale or none. */
    WKT2,
    /** PROJ's {@code +towgs84}; only for one scale or none. */
    TOWGS84,
    /** The parameters for people, in both rotation conventions. */
    PARAMETERS,
    /**
     * The horizontal shift, with the distortion surface where it helps, as an NTv2 grid; it needs a
     * file.
     */
    NTV2;

    /** Returns the word for {@code --as}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name for a menu or a heading. */
    public Phrase label() {
      return WORDS.get("format." + id());
    }

    /** Returns the usual ending of a file, with its dot. */
    public String ending() {
      return this == NTV2 ? ".gsb" : this == WKT2 ? ".wkt" : ".txt";
    }
  }

  /**
   * Exports as text.
   *
   * @throws InputException if the format cannot hold the model, naming one that can; always for
   *     {@link Format#NTV2}
   */
  public static Export of(Solution solution, Format format) {
    return text(solution, format).cautioned(solution);
  }

  private Export cautioned(Solution solution) {
    return new Export(text, solution.withCaution(notices));
  }

  private static Export text(Solution solution, Format format) {
    if (solution.distortion().isPresent() && format != Format.NTV2) {
      throw new InputException(
          format == Format.PIPELINE
              ? WORDS.get("surface.needsFolder")
              : WORDS.get(
                  "surface.inseparable",
                  format.label(),
                  Cure.of(Format.PIPELINE.label(), "--as", Format.PIPELINE.id())));
    }
    if (solution.plane().isPresent() && (format == Format.WKT2 || format == Format.TOWGS84)) {
      throw new InputException(WORDS.get("plane.noHelmert", format.label()));
    }
    return switch (format) {
      case PROJ -> ProjExport.operation(solution);
      case PIPELINE -> ProjExport.pipeline(solution);
      case WKT2 -> HelmertExport.wkt2(solution);
      case TOWGS84 -> HelmertExport.towgs84(solution);
      case PARAMETERS ->
          solution
              .plane()
              .map(plane -> ControllerSheet.of(solution, plane))
              .orElseGet(() -> ParameterSheet.of(solution));
      case NTV2 -> throw new InputException(WORDS.get("grid.needsFile"));
    };
  }

  /**
   * Exports to a file, which is replaced only once it is whole. Words are in the locale's language.
   * For a pipeline with the distortion surface, {@code file} is the folder to write into.
   *
   * @throws InputException if the format cannot hold the model, or the file cannot be written
   * @throws CancellationException once {@code progress} is cancelled
   */
  public static Export write(
      Solution solution, Format format, Path file, Locale locale, Progress progress) {
    solution.refuseAsOutput(file);
    if (format == Format.NTV2) {
      return Ntv2Export.write(solution, file, progress).cautioned(solution);
    }
    Distortion distortion = solution.distortion().orElse(null);
    if (distortion != null && format == Format.PIPELINE) {
      return SurfacePipeline.write(solution, distortion, file, progress).cautioned(solution);
    }
    Export export = of(solution, format);
    AtomicFile.writeText(file, export.text().in(locale) + "\n");
    return export;
  }
}
