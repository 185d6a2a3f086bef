package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.FTest;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Regions;
import org.triscale.engine.TestResult;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Progress;

/**
 * The tests of all regions.
 *
 * @param members the points of each region
 * @param chow null with fewer than two regions that can be fitted
 * @param overlapping the points inside more than one region, each counted in the first
 */
record RegionTests(
    List<RegionResult> results, List<int[]> members, @Nullable FTest chow, int[] overlapping) {
  static RegionTests run(PairedPoints paired, Setup setup, TestResult whole, ModelKind model) {
    List<Region> areas = setup.regions();
    if (areas.isEmpty()) {
      return new RegionTests(List.of(), List.of(), null, new int[0]);
    }
    RegionMembers members = new RegionMembers(paired.source(), areas);
    Regions tested = whole.regions(members.regionOfPoint(), areas.size());

    List<RegionResult> results = new ArrayList<>();
    for (int i = 0; i < areas.size(); i++) {
      Regions.Region region = tested.regions().get(i);
      Optional<Analysis> own =
          region.outcome().flatMap(found -> alone(paired.subset(region.points()), setup));
      Phrase verdict =
          own.map(
                  analysis ->
                      analysis.terms().model(analysis.result().verdict().orElse(analysis.model())))
              .orElseGet(() -> Refusals.brief(region.refusal().orElse(null)));
      results.add(new RegionResult(areas.get(i), region.controlCount(), own, verdict));
    }
    return new RegionTests(
        List.copyOf(results),
        tested.regions().stream().map(Regions.Region::points).toList(),
        tested.chow(model).orElse(null),
        members.overlapping());
  }

  /** A region gets the paper's test alone, since a network may have hundreds of them. */
  private static Optional<Analysis> alone(PairedPoints points, Setup setup) {
    Setup own =
        setup.withRegions(List.of()).withOptions(setup.options().with(Options.CONFIRMATION, false));
    try {
      return Optional.of(Analysis.run(points, own, Progress.NONE));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
