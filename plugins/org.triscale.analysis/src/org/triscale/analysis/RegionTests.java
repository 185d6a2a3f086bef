package org.triscale.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.FTest;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Regions;
import org.triscale.engine.TestResult;
import org.triscale.layers.support.Phrase;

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
    Terms terms = new Terms(setup.options().axes());
    List<RegionResult> results = new ArrayList<>();
    for (int i = 0; i < areas.size(); i++) {
      Regions.Region region = tested.regions().get(i);
      Phrase verdict =
          region.outcome().isPresent()
              ? terms.model(region.outcome().get().verdict().orElseThrow())
              : Refusals.brief(region.refusal().orElseThrow());
      results.add(new RegionResult(areas.get(i), region.controlCount(), region.outcome(), verdict));
    }
    return new RegionTests(
        List.copyOf(results),
        tested.regions().stream().map(Regions.Region::points).toList(),
        tested.chow(model).orElse(null),
        members.overlapping());
  }
}
