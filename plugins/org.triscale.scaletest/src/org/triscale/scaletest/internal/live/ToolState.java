package org.triscale.scaletest.internal.live;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.Job;
import org.triscale.layers.support.Json;

/**
 * What the project keeps for this tool: the job, which the command line reads too, and what only
 * the window needs.
 *
 * @param exaggeration the factor of the residual vectors; null to choose it automatically
 * @param seen the ids of the point layers that were open when the job's layers were chosen
 */
public record ToolState(Job job, @Nullable Double exaggeration, Set<String> seen) {
  public ToolState {
    seen = Set.copyOf(seen);
  }

  ToolState withJob(Job value) {
    return new ToolState(value, exaggeration, seen);
  }

  Json toJson() {
    return job.toJson()
        .with("exaggeration", exaggeration)
        .with("seenLayers", seen.stream().sorted().toList());
  }

  static ToolState fromJson(Json json) {
    Job job = Job.fromJson(json);
    double factor = json.get("exaggeration").number(0);
    return new ToolState(
        job,
        factor > 0 ? Double.valueOf(factor) : null,
        json.get("seenLayers").items().stream().map(Json::text).collect(Collectors.toSet()));
  }
}
