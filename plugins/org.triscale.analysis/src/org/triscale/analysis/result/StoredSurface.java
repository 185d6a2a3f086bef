package org.triscale.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.naming.ModelNames;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.ScaleTestException;
import org.triscale.engine.distortion.Confirmations;
import org.triscale.engine.distortion.Unsolvable;
import org.triscale.layers.support.Cure;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrases;

/**
 * A solution's distortion surface. It stays JSON until it is put to use.
 *
 * @param json the JSON null if the test had no confirmation
 * @param inUse null while an ordinary model is in use
 */
record StoredSurface(Json json, @Nullable Distortion inUse) {
  static final String KEY = "distortion";

  private static final Phrases WORDS = Phrases.of(StoredSurface.class);

  /** The surface is advised only if it leaves less than this share of the model's error. */
  private static final double WORTH_ADVISING = 0.99;

  static StoredSurface of(Analysis analysis) {
    return new StoredSurface(
        analysis.confirmation().map(DistortionJson::write).orElse(Json.NULL), null);
  }

  /**
   * The surface of a result that has none, such as one of release 1.0, from the control points that
   * it keeps for a grid. They count equally.
   */
  StoredSurface orEstimated(ControlPoints control, Runnable checkpoint) {
    if (!json.isNull() || control.heights() != ControlPoints.Heights.ALL) {
      return this;
    }
    try {
      ScaleTest.Result result =
          ScaleTest.atLevel(ScaleTest.DEFAULT_LEVEL)
              .run(CommonPoints.of(control.sources(), control.targets()));
      return new StoredSurface(
          DistortionJson.write(Confirmations.of(result, null, null, checkpoint)), null);
    } catch (ScaleTestException | Unsolvable tooFewOrExact) {
      return this;
    }
  }

  Optional<SurfaceMerit> merit() {
    return json.isNull() ? Optional.empty() : Optional.of(DistortionJson.merit(json));
  }

  StoredSurface used() {
    if (json.isNull()) {
      throw new InputException(WORDS.get("distortion.none"));
    }
    try {
      return new StoredSurface(json, DistortionJson.read(json));
    } catch (InputException e) {
      throw new InputException(WORDS.get("distortion.unusable", e.phrase()));
    }
  }

  StoredSurface unused() {
    return new StoredSurface(json, null);
  }

  /** Says what the surface gains, unless it gains nothing and is not in use. */
  List<Notice> notices(FittedModel model) {
    List<Notice> notices = new ArrayList<>();
    SurfaceMerit merit = merit().orElse(null);
    if (merit == null) {
      return notices;
    }
    String with = Numbers.length(merit.with().rms());
    String without = Numbers.length(merit.without().rms());
    if (inUse != null && merit.helps()) {
      notices.add(
          Notice.remark(WORDS.get("distortion.used", ModelNames.of(merit.model()), with, without)));
    } else if (inUse != null) {
      notices.add(new Notice("surface-no-gain", WORDS.get("distortion.noGain", with, without)));
    } else if (merit.helps()) {
      // The error of a model in the plane is a horizontal one.
      double rms =
          model.model() instanceof PlaneModel ? merit.with().horizontal() : merit.with().rms();
      if (rms < WORTH_ADVISING * model.rmsLeaveOneOut()) {
        notices.add(
            Notice.remark(
                WORDS.get(
                    "distortion.better",
                    Numbers.length(rms),
                    ModelNames.of(model.model()),
                    Numbers.length(model.rmsLeaveOneOut()),
                    Cure.of(WORDS.get("distortion.button"), "--distortion"))));
      }
    }
    return notices;
  }
}
