package org.triscale.analysis.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Options;
import org.triscale.analysis.Terms;
import org.triscale.analysis.Use;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.Role;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.PointLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * What went in, so that a checker can repeat the work: files, their reading, points and options.
 */
final class InputSection {
  private static final Phrases WORDS = Phrases.of(InputSection.class);
  private static final Phrase NONE = Phrase.literal(Numbers.NONE);

  /** Names in one list: a quarter of a page. */
  private static final int MAX_NAMES = 200;

  private final Analysis analysis;
  private final Page page;
  private final List<PairedSide> sides;

  InputSection(Analysis analysis, Page page) {
    this.analysis = analysis;
    this.page = page;
    sides = List.of(analysis.paired().source(), analysis.paired().target());
  }

  void write() {
    page.element("h2", "", WORDS.get("inputs")).open("table", "facts whole").open("thead", "");
    page.open("tr", "").element("td", "", Phrase.literal(""));
    page.element("th", "", WORDS.get("source")).element("th", "", WORDS.get("target"));
    page.close("tr").close("thead");
    bothSides("file", side -> Phrase.literal(side.layer().name()));
    bothSides("format", side -> Phrase.literal(side.layer().origin().format()));
    bothSides("sheet", side -> literal(side.options().sheet()));
    bothSides("points", side -> literal(side.layer().size()));
    bothSides("crs", side -> side.crs().label());
    bothSides("ellipsoid", side -> ellipsoid(side.crs()));
    bothSides("columns", InputSection::columns);
    bothSides("epoch", side -> literal(side.layer().options().epoch()));
    bothSides("geoid", side -> geoid(side.options().geoid()));

    page.close("table");
    page.list(WORDS.get("remarks"), "", analysis.remarks());
    checksums();
    EditSection.write(analysis, page);
    options();
  }

  /** A row of the table, unless neither side has anything to say. */
  private void bothSides(String key, Function<PairedSide, @Nullable Phrase> fact) {
    List<Phrase> cells = new ArrayList<>();
    sides.forEach(side -> cells.add(Objects.requireNonNullElse(fact.apply(side), NONE)));
    if (!cells.stream().allMatch(NONE::equals)) {
      page.row(WORDS.get("input." + key), "", cells);
    }
  }

  private static @Nullable Phrase literal(@Nullable Object value) {
    return value == null ? null : Phrase.literal(value.toString());
  }

  private static @Nullable Phrase geoid(@Nullable Path grid) {
    return grid == null ? null : literal(grid.getFileName());
  }

  private static @Nullable Phrase columns(PairedSide side) {
    List<ColumnRole> roles = side.options().columns();
    return roles == null ? null : literal(ColumnRole.format(roles).replace(",", ", "));
  }

  /** Only where it entered the result: Cartesian coordinates need none. */
  private static @Nullable Phrase ellipsoid(Crs crs) {
    if (crs.kind() == Crs.Kind.GEOCENTRIC || crs.kind() == Crs.Kind.CARTESIAN) {
      return null;
    }
    Ellipsoid shape = crs.ellipsoid();
    return WORDS.get(
        "ellipsoid",
        shape.name(),
        Numbers.exact(shape.semiMajorAxis()),
        Numbers.exact(shape.inverseFlattening()));
  }

  private void checksums() {
    page.element("h3", "", WORDS.get("checksums")).open("table", "facts sums whole");
    List<PointLayer> layers = sides.stream().map(PairedSide::layer).toList();
    Checksums.of(layers, analysis.inputs())
        .forEach(
            (file, sum) ->
                page.row(Phrase.literal(String.valueOf(file.getFileName())), "sum", List.of(sum)));
    page.close("table");
  }

  private void options() {
    Options options = analysis.setup().options();
    page.element("h3", "", WORDS.get("options")).open("table", "facts whole");
    option("alpha", Phrase.literal(Numbers.exact(options.alpha())));
    Phrase model = analysis.terms().model(analysis.model());
    String why = options.model() == null ? "model.verdict" : "model.forced";
    option(
        "model",
        WORDS.get(
            options.model() == null && analysis.result().verdict().isEmpty()
                ? "model.untested"
                : why,
            ModelNames.of(analysis.model()),
            model));
    option("weights", weights(options));
    if (analysis.heights().isPresent()) {
      option("heights", Terms.heightModel(analysis.heights().get().model()));
    } else {
      option("axes", WORDS.get("axes." + options.axes().id()));
      option("rotation", WORDS.get("rotation." + options.rotation().id()));
    }
    analysis.tolerance().ifPresent(check -> option("tolerance", check.summary()));
    option("robust", WORDS.get(options.robust() ? "robust.on" : "robust.off"));
    option(
        "control",
        Phrase.literal(Integer.toString(analysis.result().points().count(Role.CONTROL))));
    for (Role role : List.of(Role.CHECK, Role.EXCLUDED)) {
      List<String> ids =
          IntStream.range(0, analysis.paired().size())
              .filter(
                  point ->
                      analysis.role(point) == role
                          && analysis.setup().use(analysis.paired().id(point)) != Use.VERTICAL)
              .mapToObj(analysis.paired()::id)
              .toList();
      option(role.id(), ids.isEmpty() ? WORDS.get("none") : names(ids));
    }
    for (Use use : List.of(Use.HORIZONTAL, Use.VERTICAL)) {
      namesIfAny(
          use.id(),
          analysis.setup().uses().keySet().stream()
              .filter(name -> analysis.setup().use(name) == use)
              .toList());
    }
    namesIfAny("sourceOnly", analysis.paired().source().unmatched());
    namesIfAny("targetOnly", analysis.paired().target().unmatched());
    page.close("table");
  }

  private void namesIfAny(String key, List<String> ids) {
    if (!ids.isEmpty()) {
      option(key, names(ids));
    }
  }

  private void option(String key, Phrase value) {
    page.row(WORDS.get("option." + key), "", List.of(value));
  }

  private Phrase weights(Options options) {
    Options.Sigma sigma = options.sigma();
    if (sigma != null) {
      return WORDS.get(
          "weights.given", Numbers.exact(sigma.horizontal()), Numbers.exact(sigma.vertical()));
    }
    return WORDS.get(
        analysis.paired().covariances() == null || options.equalWeights()
            ? "weights.equal"
            : "weights.files");
  }

  private static Phrase names(List<String> ids) {
    String first = String.join(", ", ids.subList(0, Math.min(ids.size(), MAX_NAMES)));
    return WORDS.get("names", ids.size(), ids.size() > MAX_NAMES ? first + ", …" : first);
  }
}
