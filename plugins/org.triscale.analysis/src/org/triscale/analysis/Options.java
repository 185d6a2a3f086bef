package org.triscale.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.option.ChoiceOption;
import org.triscale.analysis.option.Option;
import org.triscale.analysis.option.Quantity;
import org.triscale.analysis.option.Switch;
import org.triscale.engine.Axes;
import org.triscale.engine.HeightModel;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Role;
import org.triscale.engine.Rotation;
import org.triscale.engine.ScaleTest;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;

/**
 * How the test is run: a value for each {@link Option}. Immutable.
 *
 * <p>To add an option, declare it here, list it in {@link #ALL}, and word it in the messages of the
 * package {@code option}. The command line, the window, the project and the result then have it.
 */
public final class Options {
  /** The significance level. */
  public static final Quantity<Double> ALPHA =
      new Quantity<>(
          "alpha",
          "--alpha",
          "A",
          n -> level(n[0]),
          a -> new double[] {a},
          ScaleTest.DEFAULT_LEVEL);

  /** Whether to fit east and north in a plane, and heights apart. */
  public static final Switch PLANE = new Switch("plane", "--plane", false);

  /** The model of heights in the plane, whatever their tests choose. */
  public static final ChoiceOption<HeightModel> HEIGHT_MODEL =
      new ChoiceOption<>(
          "heightModel", "--height-model", List.of(HeightModel.values()), HeightModel::id, null);

  /** The model to use whatever the verdict. It is known by its id, which two families may share. */
  public static final ChoiceOption<ModelKind> MODEL =
      new ChoiceOption<>("model", "--model", modelChoices(), ModelKind::id, null);

  /** Sigmas that take the place of the files' own. */
  public static final Quantity<Sigma> SIGMA =
      new Quantity<>(
          "sigma",
          "--sigma",
          "H,V",
          n -> new Sigma(n[0], n[1]),
          sigma -> new double[] {sigma.horizontal(), sigma.vertical()},
          null);

  /** Whether to ignore the files' own sigmas. */
  public static final Switch EQUAL_WEIGHTS = new Switch("equalWeights", "--equal-weights", false);

  /** The directions of the three scales. */
  public static final ChoiceOption<Axes> AXES =
      new ChoiceOption<>("axes", "--axes", List.of(Axes.values()), Axes::id, Axes.GEOCENTRIC);

  /** The linear model of the paper, or a true rotation. */
  public static final ChoiceOption<Rotation> ROTATION =
      new ChoiceOption<>(
          "rotation", "--rotation", List.of(Rotation.values()), Rotation::id, Rotation.SMALL);

  /** Whether to reweight by IGG III. */
  public static final Switch ROBUST = new Switch("robust", "--robust", false);

  /** Whether to estimate the errors, test again under them, and fit the distortion surface. */
  public static final Switch CONFIRMATION = new Switch("confirmation", "--no-confirmation", true);

  /** The largest residuals with which a control or a check point passes. */
  public static final Quantity<Tolerance> TOLERANCE =
      new Quantity<>(
          "tolerance",
          "--tolerance",
          "H,V",
          n -> new Tolerance(n[0], n[1]),
          limits -> new double[] {limits.horizontal(), limits.vertical()},
          null);

  /** Every option, in the order of the help and of the window. */
  public static final List<Option<?>> ALL =
      List.of(
          ALPHA,
          PLANE,
          HEIGHT_MODEL,
          MODEL,
          SIGMA,
          EQUAL_WEIGHTS,
          AXES,
          ROTATION,
          TOLERANCE,
          ROBUST,
          CONFIRMATION);

  /** Every option at its default. */
  public static final Options DEFAULT = new Options(Map.of());

  /** The keys that version 1 of the project state has. Its readers pass over any other. */
  private static final List<String> FIRST_VERSION =
      List.of("alpha", "model", "sigma", "equalWeights", "axes", "rotation", "robust");

  /** The values that differ from their defaults, as they are stored, by their options' keys. */
  private final Map<String, Json> values;

  /** Standard deviations of the coordinate differences, in metres. */
  public record Sigma(double horizontal, double vertical) {
    public Sigma {
      if (!(horizontal > 0 && vertical > 0 && Double.isFinite(horizontal + vertical))) {
        throw SIGMA.invalid();
      }
    }
  }

  /** Limits for the length of a horizontal residual and the size of a vertical one, in metres. */
  public record Tolerance(double horizontal, double vertical) {
    public Tolerance {
      if (!(horizontal > 0 && vertical > 0 && Double.isFinite(horizontal + vertical))) {
        throw TOLERANCE.invalid();
      }
    }
  }

  private Options(Map<String, Json> values) {
    this.values = Map.copyOf(values);
  }

  private static List<ModelKind> modelChoices() {
    List<ModelKind> models = new ArrayList<>(List.of(Model.values()));
    models.addAll(List.of(PlaneModel.TWO, PlaneModel.AFFINE));
    return models;
  }

  private static double level(double alpha) {
    if (!(alpha > 0 && alpha < 1)) {
      throw ALPHA.invalid();
    }
    return alpha;
  }

  /** The option that has this flag. */
  public static Optional<Option<?>> byFlag(String flag) {
    return ALL.stream().filter(option -> option.flag().equals(flag)).findFirst();
  }

  /** The value of an option; null where it is not set and has no default. */
  public <T> @Nullable T find(Option<T> option) {
    Json value = values.get(option.key());
    return value == null ? option.byDefault() : option.fromJson(value);
  }

  /** The value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return Objects.requireNonNull(find(option), option.key());
  }

  /**
   * These options with one changed; null gives it its default. A change between space and the plane
   * ends the choice of any model that the new family lacks.
   */
  public <T> Options with(Option<T> option, @Nullable T value) {
    Map<String, Json> changed = new HashMap<>(values);
    changed.remove(option.key());
    if (value != null && !value.equals(option.byDefault())) {
      changed.put(option.key(), option.toJson(value));
    }
    Options options = new Options(changed);
    if (options.plane() == plane()) {
      return options;
    }
    ModelKind model = options.model();
    return options
        .with(HEIGHT_MODEL, null)
        .withModel(model != null && model.isSimilarity() ? model : null);
  }

  /**
   * These options with one set as its flag would set it. Sigmas and equal weights end each other.
   */
  public <T> Options withText(Option<T> option, String text) {
    boolean weights = List.of(SIGMA.key(), EQUAL_WEIGHTS.key()).contains(option.key());
    Options base = weights ? withSigma(null).withEqualWeights(false) : this;
    return base.with(option, option.parse(text));
  }

  public double alpha() {
    return get(ALPHA);
  }

  /** Null to follow the verdict. */
  public @Nullable ModelKind model() {
    return find(MODEL);
  }

  public boolean plane() {
    return get(PLANE);
  }

  /** The models of the family that is asked for, simplest first. */
  public List<ModelKind> family() {
    return plane() ? List.of(PlaneModel.values()) : List.of(Model.values());
  }

  /** {@link #model()} as a member of {@link #family()}. A model of the other family is refused. */
  @Nullable ModelKind modelOfFamily() {
    ModelKind asked = model();
    if (asked == null) {
      return null;
    }
    for (ModelKind member : family()) {
      if (member.id().equals(asked.id())) {
        return member;
      }
    }
    throw new InputException(
        MODEL.words(plane() ? "notInPlane" : "notInSpace", asked.id(), PlaneAdvice.plane()));
  }

  public @Nullable Sigma sigma() {
    return find(SIGMA);
  }

  public boolean equalWeights() {
    return get(EQUAL_WEIGHTS);
  }

  public Axes axes() {
    return get(AXES);
  }

  public Rotation rotation() {
    return get(ROTATION);
  }

  public boolean robust() {
    return get(ROBUST);
  }

  public Options withAlpha(double value) {
    return with(ALPHA, level(value));
  }

  public Options withModel(@Nullable ModelKind value) {
    return with(MODEL, value);
  }

  public Options withSigma(@Nullable Sigma value) {
    return with(SIGMA, value);
  }

  public Options withEqualWeights(boolean value) {
    return with(EQUAL_WEIGHTS, value);
  }

  public Options withAxes(Axes value) {
    return with(AXES, value);
  }

  public Options withRotation(Rotation value) {
    return with(ROTATION, value);
  }

  public Options withRobust(boolean value) {
    return with(ROBUST, value);
  }

  /** The model with this id; any other word is refused. */
  public static ModelKind parseModel(String id) {
    return MODEL.parse(id);
  }

  /** The axes with this id; any other word is refused. */
  public static Axes parseAxes(String id) {
    return AXES.parse(id);
  }

  /** The kind of rotation with this id; any other word is refused. */
  public static Rotation parseRotation(String id) {
    return ROTATION.parse(id);
  }

  static Role parseRole(String id) {
    return ChoiceOption.parse(List.of(Role.values()), Role::id, id);
  }

  ScaleTest test() {
    return ScaleTest.atLevel(alpha())
        .withAxes(axes())
        .withRotation(rotation())
        .withRobust(robust());
  }

  /** Whether a reader of version 1 of the project state would see every option that is set. */
  boolean fitsFirstVersion() {
    return FIRST_VERSION.containsAll(values.keySet());
  }

  public Json toJson() {
    Json json = Json.object();
    for (Option<?> option : ALL) {
      json = json.with(option.key(), stored(option));
    }
    return json;
  }

  private <T> Json stored(Option<T> option) {
    T value = find(option);
    return value == null ? Json.NULL : option.toJson(value);
  }

  /** Reads what {@link #toJson} wrote; an absent member has its default. */
  public static Options fromJson(Json json) {
    Options options = DEFAULT;
    for (Option<?> option : ALL) {
      options = options.withStored(option, json.get(option.key()));
    }
    return options;
  }

  private <T> Options withStored(Option<T> option, Json json) {
    return json.isNull() ? this : with(option, option.fromJson(json));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && values.equals(options.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return toJson().toString();
  }
}
