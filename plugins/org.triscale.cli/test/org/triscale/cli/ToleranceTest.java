package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.support.Json;

class ToleranceTest {
  private static Run county(String more) {
    return County.test(
        County.GRID,
        County.GNSS,
        County.CRS,
        ("--check G105,G110 --exclude G101 " + more).split(" "));
  }

  private static double horizontal(Json residual) {
    return Math.hypot(residual.get("enu").numbers()[0], residual.get("enu").numbers()[1]);
  }

  private static double vertical(Json residual) {
    return Math.abs(residual.get("enu").numbers()[2]);
  }

  private static double rms(Json result, String role, ToDoubleFunction<Json> size) {
    return Math.sqrt(
        result.get("residuals").items().stream()
            .filter(residual -> residual.get("role").text().equals(role))
            .mapToDouble(residual -> Math.pow(size.applyAsDouble(residual), 2))
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --plane"})
  void failsExactlyTheControlAndCheckPointsOverEitherLimit(String space) {
    Run run = county("--tolerance 0.009,0.012" + space);
    List<Json> over =
        run.json().get("residuals").items().stream()
            .filter(residual -> !residual.get("role").text().equals("excluded"))
            .filter(residual -> horizontal(residual) > 0.009 || vertical(residual) > 0.012)
            .map(residual -> residual.get("id"))
            .toList();

    assertThat(over).hasSizeBetween(2, 15);
    assertThat(run.json().get("tolerance").get("failed").items()).isEqualTo(over);
    assertThat(run.warningCodes()).contains("over-tolerance");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--model single", "--plane"})
  void givesTheRmsByDirection(String options) {
    Json result = county(options).json();
    Json model = result.get("models").get(result.get("model").text());

    assertThat(model.get("rmsHorizontal").number())
        .isCloseTo(rms(result, "control", ToleranceTest::horizontal), within(1e-9));
    assertThat(model.get("rmsVertical").number())
        .isCloseTo(rms(result, "control", ToleranceTest::vertical), within(1e-9));
    assertThat(model.get("rmsCheckHorizontal").number())
        .isCloseTo(rms(result, "check", ToleranceTest::horizontal), within(1e-9));
    assertThat(model.get("rmsCheckVertical").number())
        .isCloseTo(rms(result, "check", ToleranceTest::vertical), within(1e-9));
    assertThat(result.get("tolerance").isNull()).isTrue();
  }

  @Test
  void wideTolerancesPassWithoutAWarning() {
    assertThat(county("--tolerance 1,1").warningCodes()).doesNotContain("over-tolerance");
    assertThat(Run.test(Run.EXAMPLE, "--tolerance 5,5").text())
        .contains("all 37 control", "passed");
    assertThat(Run.test(Run.EXAMPLE, "--tolerance 5").refusal()).contains("two numbers");
  }
}
