package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.triscale.analysis.result.Solution;
import org.triscale.formats.FeatureWriter;
import org.triscale.formats.Part;
import org.triscale.formats.common.Losses;
import org.triscale.formats.rewrite.ListRewriter;
import org.triscale.formats.rewrite.OutputAxes;
import org.triscale.formats.spi.Capability;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.CrsVariants;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/** Transforms a list of points and writes it in its own layout, so that only coordinates change. */
final class OwnLayout {
  private static final Phrases WORDS = Phrases.of(OwnLayout.class);

  /** The first pass only looks at the cells, and takes about this share of the time. */
  private static final double SURVEY_SHARE = 0.3;

  private final Solution solution;
  private final Apply.Request request;
  private final Transformer transformer;
  private final Tally tally;
  private final OutputAxes axes;

  OwnLayout(Solution solution, Apply.Request request, Transformer transformer) {
    this.solution = solution;
    this.request = request;
    this.transformer = transformer;
    tally = transformer.tally();
    Crs crs = transformer.outputCrs();
    ReadOptions tested = solution.side(Solution.opposite(request.side())).reading();
    List<ColumnRole> roles = Objects.requireNonNullElse(tested.columns(), List.of());
    boolean readByCompass = roles.contains(ColumnRole.of(ColumnRole.Kind.NORTH));
    boolean compass = crs.kind() == Crs.Kind.CARTESIAN ? readByCompass : !crs.isSpatial();
    axes = new OutputAxes(crs, compass, tested.geoid() != null && !crs.isSpatial());
  }

  /** Whether the layout is to be kept and can be. A CASS file written as one always keeps it. */
  boolean isWanted() {
    boolean toCass =
        isDat(request.output())
            && axes.crs().kind() != Crs.Kind.GEOGRAPHIC
            && axes.crs().kind() != Crs.Kind.GEOCENTRIC;
    if (!(request.keepLayout() || toCass)
        || !ListRewriter.canRewrite(request.input(), request.output())) {
      return false;
    }
    Layer head = new InputPlan(solution, request).head();
    boolean isList = head instanceof PointLayer points && !InputPlan.hasGeometry(points);
    // The ending .dat asks for CASS, unless the input has it too.
    boolean asksForCass = isDat(request.output()) && !isDat(request.input());
    return isList
        && ((request.keepLayout() && !asksForCass) || head.origin().format().equals("CASS"));
  }

  private static boolean isDat(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".dat");
  }

  void write(Progress progress) {
    InputPlan plan = new InputPlan(solution, request);
    transformer.startIn(plan);
    try (ListRewriter out =
        new ListRewriter(request.input(), request.output(), request.side(), axes)) {
      plan.stream(progress.part(0, SURVEY_SHARE), out::survey);
      plan.stream(progress.part(SURVEY_SHARE, 1), part -> write(part, out));
      tally.requireFeatures(request.input());
      progress.step(1);
      tally.note(out.commit());
    }
  }

  private void write(Part part, ListRewriter out) {
    if (!(part.layer() instanceof PointLayer points)) {
      return;
    }
    tally.note(points.notices());
    if (points.notices().stream()
        .map(Notice::code)
        .anyMatch(code -> "rows-skipped".equals(code) || "sheet-assumed".equals(code))) {
      tally.warn("not-transformed", WORDS.get("layout.untouched", request.output()));
    }
    Transformer.Moved moved = transformer.move(points);
    BitSet skipped =
        tally.count(points, moved.distances(), row -> transformer.skips(points.coordinates(), row));
    out.write(part, moved.coordinates(), skipped::get);
  }

  /**
   * Says what the columns of the standard layout do not, and that it was used against the request.
   */
  void explainStandardLayout(FeatureWriter out) {
    if (axes.compass()
        && axes.crs().kind() == Crs.Kind.CARTESIAN
        && !CrsVariants.isSiteGrid(axes.crs())) {
      tally.remark(WORDS.get("layout.localAxes", request.output()));
    }
    if (request.keepLayout() && !out.holds(Capability.GEOMETRY)) {
      tally.warn(Losses.CODE, WORDS.get("layout.notKept", request.output(), request.input()));
    }
  }
}
