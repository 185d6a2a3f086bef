package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.result.CrsAndGeoid;
import org.triscale.analysis.result.SameDatum;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.SolutionSide;
import org.triscale.engine.Vector3;
import org.triscale.formats.Layers;
import org.triscale.formats.Part;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.Motion;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;
import org.triscale.layers.support.Progress;

/**
 * How {@link Apply} reads its input. What the user says comes first, then what the file declares,
 * then what the test found for the same side. Where the columns can be read in several ways, the
 * control area stands in for the other side of a test: the right reading puts the points near it.
 */
final class InputPlan {
  private static final Phrases WORDS = Phrases.of(InputPlan.class);

  /** Two CRSs that place the control points this close together are the same. */
  private static final double SAME_METRES = 1e-3;

  /** So many decimal positions all pass for packed ones about once in 3,500. */
  private static final int PACKED_EVIDENCE = 4;

  private static final Set<ColumnRole.Kind> HEIGHTS =
      EnumSet.of(
          ColumnRole.Kind.Z,
          ColumnRole.Kind.HEIGHT,
          ColumnRole.Kind.HEIGHT_METRES,
          ColumnRole.Kind.HEIGHT_FEET);

  /** The end of a header that says that its angles are plain numbers of some unit. */
  private static final Pattern ANGLE_UNIT =
      Pattern.compile("(?i)[(\\[（_ ](deg|degrees?|°|度|gon|rad)[)\\]）]?$");

  private final Solution solution;
  private final Path file;
  private final Side side;
  private final SolutionSide tested;
  private final List<Notice> notices = new ArrayList<>();
  private final TrialReader trials;
  private final ReadOptions options;
  private final Layer head;

  InputPlan(Solution solution, Apply.Request request) {
    this.solution = solution;
    file = request.input();
    side = request.side();
    tested = solution.side(side);
    trials = new TrialReader(solution, file, side);
    ReadOptions given = inherit(request.options());
    ReadOptions located = keepNames(given.crs() == null ? chooseCrs(given) : given);
    options = keepAttributes(keepOtherSet(chooseReading(keepAngles(located))), given);
    Layer read = trials.head(options);
    head = read == null ? Layers.head(file, options, side) : read;
    sayWhatIsInherited(request.options());
    Path own = file.toAbsolutePath().normalize();
    if (!own.equals(tested.file().normalize())
        && own.equals(solution.side(Solution.opposite(side)).file().normalize())) {
      notices.add(new Notice("wrong-direction", WORDS.get("apply.otherSide", file)));
    }
    if (given.crs() == null && options.crs() != null) {
      checkDirection(given);
    }
  }

  /** Points out a list that reaches the control area only if it is read in the other side's CRS. */
  private void checkDirection(ReadOptions given) {
    if (trials.readings(options).stream().anyMatch(trials::isNear)) {
      return;
    }
    Side far = Solution.opposite(side);
    Crs crs = solution.crs(far);
    if (!(trials.head(given.withCrs(crs)) instanceof PointLayer points)
        || points.isTwoSided()
        || points.coordinates().readings().stream().noneMatch(set -> trials.isNear(set, far))) {
      return;
    }
    String key = side == Side.SOURCE ? "apply.needsInverse" : "apply.needsForward";
    Phrase advice = WORDS.get(key, file, crs.label(), tested.crs().label(), side.flag("crs"));
    if ((crs.kind() == Crs.Kind.GEOGRAPHIC) != (tested.crs().kind() == Crs.Kind.GEOGRAPHIC)) {
      throw new InputException(advice);
    }
    notices.add(new Notice("wrong-direction", advice));
  }

  void stream(Progress progress, Consumer<Part> parts) {
    Layers.parts(file, options, side, progress, parts);
  }

  /** The first part of the input. */
  Layer head() {
    return head;
  }

  List<Notice> notices() {
    return notices;
  }

  /**
   * Names the columns of a second set of coordinates that is read as such, as in the tested file.
   * They are no attributes then, so only an output that keeps the input's own rows has them.
   */
  Optional<Phrase> omittedSet() {
    if (!(head instanceof PointLayer points) || !points.isTwoSided()) {
      return Optional.empty();
    }
    int used = side == Side.TARGET ? 1 : 0;
    List<ColumnRole> other = roles(points.sets().get(1 - used));
    String omitted =
        IntStream.range(0, other.size())
            .filter(column -> other.get(column).kind().isCoordinate())
            .mapToObj(
                column -> {
                  String name = points.header().get(column);
                  return name.isEmpty() ? Integer.toString(column + 1) : '"' + name + '"';
                })
            .collect(Collectors.joining(", "));
    String columns = ColumnRole.format(roles(points.sets().get(used)));
    return Optional.of(WORDS.get("apply.setOmitted", file, omitted, side.flag("columns"), columns));
  }

  /** The meanings of a file's columns under a set's reading. */
  static List<ColumnRole> roles(CoordinateSet set) {
    return Objects.requireNonNullElse(set.options().columns(), List.of());
  }

  /** The column that holds a set's heights; -1 if there is none. */
  static int heightColumn(CoordinateSet set) {
    List<ColumnRole> roles = roles(set);
    return IntStream.range(0, roles.size())
        .filter(i -> HEIGHTS.contains(roles.get(i).kind()))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the CRS and geoid of the input. */
  CrsAndGeoid crsAndGeoid() {
    return CrsAndGeoid.of(head.crs(), options.geoid());
  }

  private ReadOptions inherit(ReadOptions given) {
    ReadOptions old = tested.reading();
    // The reader then lets a point without a height through, and the transformer decides on it.
    boolean zeros = given.missingHeights() == ReadOptions.MissingHeights.ZERO;
    return given
        .withMissingHeights(
            zeros ? ReadOptions.MissingHeights.ZERO : ReadOptions.MissingHeights.SKIP)
        .withGeoid(given.geoid() == null ? old.geoid() : given.geoid())
        .withEpoch(given.epoch() == null ? old.epoch() : given.epoch());
  }

  private void sayWhatIsInherited(ReadOptions stated) {
    if (stated.geoid() == null && options.geoid() != null) {
      notices.add(Notice.remark(WORDS.get("inherit.geoid", file, options.geoid())));
    }
    Motion motion = head instanceof PointLayer points ? Motion.of(points.coordinates()) : null;
    boolean moves = motion != null && motion.velocities() != null;
    if (stated.epoch() != null && !moves) {
      notices.add(new Notice("option-unused", WORDS.get("unused.epoch", file)));
    } else if (stated.epoch() == null && options.epoch() != null && moves) {
      notices.add(Notice.remark(WORDS.get("inherit.epoch", file, Numbers.exact(options.epoch()))));
    }
    Crs crs = head.crs();
    if (stated.angles() != null
        && stated.angles() != ReadOptions.Angles.DEGREES
        && crs.kind() != Crs.Kind.GEOGRAPHIC) {
      notices.add(new Notice("option-unused", WORDS.get("unused.angles", file, crs.label())));
    }
    if (stated.crs() == null
        && !crs.isSpatial()
        && options.crs() != null
        && crs.heightUnit().factor() != 1
        && crs.heightUnit().factor() == tested.crs().heightUnit().factor()) {
      notices.add(Notice.remark(WORDS.get("inherit.heights", file, crs.heightUnit().name())));
    }
    Path farGeoid = solution.side(Solution.opposite(side)).reading().geoid();
    if (farGeoid != null) {
      notices.add(Notice.remark(WORDS.get("inherit.outputGeoid", farGeoid)));
    }
  }

  private ReadOptions chooseCrs(ReadOptions given) {
    Crs expected = tested.crs();
    Layer bare = trials.head(given);
    if (bare == null
        || !bare.crsKnown()
        || expected.kind() == Crs.Kind.CARTESIAN
        || (bare instanceof PointLayer points && points.isTwoSided())) {
      notices.add(
          Notice.remark(WORDS.get("inherit.crs", file, expected.label(), side.flag("crs"))));
      return given.withCrs(expected);
    }
    Crs own = bare.crs();
    if (isOtherDatum(own, expected, solution.crs(Solution.opposite(side)))) {
      throw new InputException(
          WORDS.get("apply.otherDatum", file, own.label(), expected.label(), side.flag("crs")));
    }
    if (!givesSameCoordinates(own, expected)) {
      notices.add(Notice.remark(WORDS.get("apply.ownCrs", file, own.label(), expected.label())));
      return own.isSpatial() ? given.withGeoid(null) : given;
    }
    return own.statesHeightUnit()
        ? given
        : given.withCrs(own.withHeightUnit(expected.heightUnit()));
  }

  /** Names of datums differ between dialects, so a name counts only if it is the other side's. */
  private static boolean isOtherDatum(Crs own, Crs expected, Crs opposite) {
    if (own.equals(Crs.GEOCENTRIC) || expected.equals(Crs.GEOCENTRIC)) {
      return false;
    }
    String datum = own.geographic().name();
    return own.kind() == Crs.Kind.CARTESIAN
        || !SameDatum.shareEllipsoid(own, expected)
        || (datum.equals(opposite.geographic().name())
            && !datum.equals(expected.geographic().name()));
  }

  private boolean givesSameCoordinates(Crs own, Crs expected) {
    Vector3 centre = solution.control().area().centre();
    double[] a = own.fromGeocentric(centre.x(), centre.y(), centre.z());
    double[] b = expected.fromGeocentric(centre.x(), centre.y(), centre.z());
    return Math.hypot(a[0] - b[0], a[1] - b[1]) < SAME_METRES;
  }

  /** An earlier output has its names under "id", whatever attributes such as "site" it kept. */
  private ReadOptions keepNames(ReadOptions given) {
    return given.nameField() == null
            && given.columns() == null
            && trials.head(given) instanceof PointLayer points
            && points.header().containsAll(List.of(OutputColumns.NAME, Tally.OUTSIDE))
        ? given.withNameField(OutputColumns.NAME)
        : given;
  }

  /**
   * The form in which the test read angles holds here too, and the reader refuses a row that breaks
   * it. Only a file that says otherwise is exempt.
   */
  private ReadOptions keepAngles(ReadOptions given) {
    ReadOptions.Angles form = tested.reading().angles();
    if (given.angles() != null || form == null) {
      return given;
    } else if (form == ReadOptions.Angles.DEGREES) {
      return keepDegrees(given);
    }
    Layer plain = trials.head(given.withAngles(ReadOptions.Angles.DEGREES));
    if (plain != null && statesItsAngles(plain)) {
      return given;
    }
    // Read as ddmm.mm or ddmmss.s, decimal degrees would all lie near 0°, 0°.
    if (form != ReadOptions.Angles.PACKED
        && trials.readings(given.withAngles(ReadOptions.Angles.DEGREES)).stream()
            .anyMatch(trials::isNear)) {
      return given;
    }

    notices.add(
        Notice.remark(WORDS.get("inherit.angles", file, form.pattern(), side.flag("angles"))));
    return given.withAngles(form);
  }

  /** Degrees that the test only guessed must not hide that another file is packed. */
  private ReadOptions keepDegrees(ReadOptions given) {
    if (tested.stated().angles() == null || !looksPacked(trials.readings(given))) {
      return given;
    }
    notices.add(Notice.remark(WORDS.get("inherit.degrees", file, side.flag("angles"))));
    return given.withAngles(ReadOptions.Angles.DEGREES);
  }

  /** Geometries and our own earlier outputs are in degrees, and a header may name a unit. */
  private boolean statesItsAngles(Layer layer) {
    return !(layer instanceof PointLayer points)
        || hasGeometry(points)
        || points.crs().kind() != Crs.Kind.GEOGRAPHIC
        || points.header().contains(Tally.OUTSIDE)
        || (!points.header().equals(tested.header())
            && points.header().stream().anyMatch(name -> ANGLE_UNIT.matcher(name).find()));
  }

  /** The reader heads the three columns that it makes of a point's geometry (x), (y) and (z). */
  static boolean hasGeometry(PointLayer points) {
    return points.header().lastIndexOf("(z)") == points.header().size() - 1;
  }

  /**
   * A flat feature's attribute "height" may be that of a tree. It counts as the height of the point
   * only on the word of the user, or of a test that read a file of the same layout in that way.
   */
  private ReadOptions keepAttributes(ReadOptions chosen, ReadOptions given) {
    if (given.columns() != null
        || !(trials.head(chosen) instanceof PointLayer points)
        || !hasGeometry(points)) {
      return chosen;
    }
    int attributes = points.header().size() - 3;
    int height = heightColumn(points.coordinates());
    if (height < 0 || height >= attributes || points.header().equals(tested.header())) {
      return chosen;
    }
    List<ColumnRole> roles = new ArrayList<>(roles(points.coordinates()).subList(0, attributes));
    notices.add(
        new Notice(
            "heights-assumed",
            WORDS.get(
                "apply.attributeHeight",
                file,
                points.header().get(height),
                side.flag("columns"),
                ColumnRole.format(roles))));
    roles.set(height, ColumnRole.OTHER);
    roles.addAll(
        List.of(ColumnRole.OTHER, ColumnRole.OTHER, ColumnRole.of(ColumnRole.Kind.HEIGHT)));
    return chosen.withColumns(roles);
  }

  /**
   * A list may hold further coordinates, such as the design's or the receiver's own. Only one set
   * is transformed, so the columns of the other are passed on as attributes.
   */
  private ReadOptions keepOtherSet(ReadOptions chosen) {
    if (!(trials.head(chosen) instanceof PointLayer points)
        || !points.isTwoSided()
        || points.header().equals(tested.header())) {
      return chosen;
    }
    CoordinateSet set = points.sets().get(side == Side.TARGET ? 1 : 0).settled(side);
    set.notices().stream().filter(Notice::isWarning).forEach(notices::add);
    String columns = ColumnRole.format(roles(set));
    notices.add(
        new Notice(
            "not-transformed", WORDS.get("apply.twoSets", file, side.flag("columns"), columns)));
    return Objects.requireNonNullElse(chosen.second(), chosen)
        .withColumns(roles(set))
        .withAngles(set.options().angles());
  }

  private ReadOptions chooseReading(ReadOptions given) {
    boolean local = tested.crs().kind() == Crs.Kind.CARTESIAN;
    List<CoordinateSet> own = given.columns() == null || local ? trials.readings(given) : List.of();
    if (own.size() == 2 && local) {
      CoordinateSet axes = chooseLocalAxes(given, own.get(0), own.get(1));
      if (!axes.isLikely()) {
        notices.add(Notice.remark(WORDS.get("apply.xNorth", file)));
        return given.withColumns(axes.options().columns());
      }
      own = List.of(axes);
    }
    if (given.columns() != null) {
      return given;
    }
    // A decimal file hardly ever passes for packed throughout, so the test's word is then not
    // enough.
    boolean newlyPacked =
        tested.reading().angles() != ReadOptions.Angles.PACKED && looksPacked(own);
    ReadOptions asTested = newlyPacked ? null : asTested(given);
    List<CoordinateSet> same = asTested == null ? List.of() : trials.readings(asTested);
    List<CoordinateSet> near = own.stream().filter(trials::isNear).toList();
    boolean stated =
        tested.stated().columns() != null && !String.join("", tested.header()).isEmpty();
    if (asTested != null
        && !same.isEmpty()
        && (stated || near.isEmpty() || trials.isNear(same.get(0)))) {
      boolean evident =
          own.size() == 1
              && own.get(0).crs().isSpatial()
              && Objects.equals(own.get(0).options().columns(), asTested.columns());
      if (!evident) {
        notices.add(Notice.remark(WORDS.get("inherit.columns", file, side.flag("columns"))));
        return asTested;
      }
    } else if (near.size() == 1 && own.size() > 1) {
      CoordinateSet only = near.get(0);
      notices.add(Notice.remark(WORDS.get("apply.byArea", file)));
      only.notices().stream().filter(Notice::isWarning).forEach(notices::add);
      return given.withColumns(only.options().columns()).withAngles(only.options().angles());
    }
    return trials.isTwoSided(given) ? trials.forSecondSet(given) : given;
  }

  /**
   * Decides whether a local frame's x is east or north. It is what it was in the test. If the
   * test's file had no column x, the points must lie near the control points under only one of the
   * two.
   */
  private CoordinateSet chooseLocalAxes(
      ReadOptions given, CoordinateSet xEast, CoordinateSet xNorth) {
    List<ColumnRole> before = Objects.requireNonNullElse(tested.reading().columns(), List.of());
    if (solution.plane().isEmpty()
        || before.contains(ColumnRole.of(ColumnRole.Kind.X))
        || (given.columns() == null && asTested(given) != null)) {
      return xEast;
    }
    int north = before.indexOf(ColumnRole.of(ColumnRole.Kind.NORTH));
    if (north >= 0
        && north < tested.header().size()
        && tested.header().get(north).matches("(?i)[^a-z]*x([^a-z].*)?")) {
      return xNorth;
    } else if (trials.isNear(xEast) == trials.isNear(xNorth)) {
      throw new InputException(xEast.doubt(xNorth, side));
    }
    return trials.isNear(xEast) ? xEast : xNorth;
  }

  private static boolean looksPacked(List<CoordinateSet> readings) {
    return readings.stream()
        .anyMatch(
            set ->
                set.options().angles() == ReadOptions.Angles.PACKED
                    && set.size() >= PACKED_EVIDENCE
                    && set.isLikely());
  }

  /** Returns the options of the test, if the file has the header of the tested one. */
  private @Nullable ReadOptions asTested(ReadOptions given) {
    ReadOptions old = tested.reading();
    ReadOptions same =
        given
            .withColumns(old.columns())
            .withAngles(given.angles() == null ? old.angles() : given.angles());
    return trials.head(same) instanceof PointLayer points
            && points.header().equals(tested.header())
            && points.crs().kind() == tested.crs().kind()
        ? same
        : null;
  }
}
