package org.triscale.analysis.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.formats.Layers;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;

/** Made-up stations that drift 30 mm east, 10 mm south and 2 mm up each year. */
class EpochCheckTest {
  private static final double[] RATE = {0.03, -0.01, 0.002};

  @TempDir Path folder;

  private static double[] position(int station, double year) {
    double latitude = 30 + 0.3 * (station % 3);
    double years = year - 2000;
    return Crs.WGS84.toGeocentric(
        114
            + 0.2 * station
            + Math.toDegrees(years * RATE[0] / Crs.WGS84.ellipsoid().parallelRadius(latitude)),
        latitude + Math.toDegrees(years * RATE[1] / Crs.WGS84.ellipsoid().meridianRadius(latitude)),
        20 + years * RATE[2]);
  }

  /** A row's arguments: number, X Y Z, their rates, longitude, latitude, height, the year. */
  private PointLayer layer(String name, String header, String row, double year, Double epoch)
      throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < 6; i++) {
      double[] at = position(i, year);
      double[] next = position(i, year + 1);
      double[] place = Crs.WGS84.fromGeocentric(at[0], at[1], at[2]);
      Object[] values = {
        i,
        at[0],
        at[1],
        at[2],
        next[0] - at[0],
        next[1] - at[1],
        next[2] - at[2],
        place[0],
        place[1],
        place[2],
        year
      };
      text.append(String.format(Locale.ROOT, row, values)).append('\n');
    }
    ReadOptions options = ReadOptions.NONE.withEpoch(epoch);
    return Layers.readPoints(
        Files.writeString(folder.resolve(name), text),
        header.contains("lon") ? options.withCrs(Crs.WGS84) : options,
        Side.SOURCE);
  }

  private PointLayer fixed(double year, Double epoch) throws IOException {
    return layer(year + ".csv", "id,x,y,z,epoch", "ST0%d_GPS,%f,%f,%f,%11$.1f", year, epoch);
  }

  private static List<Notice> warnings(PairedPoints points) {
    return points.notices().stream().filter(notice -> notice.code() != null).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.apr|* made up|' ST0%d_GPS %f %f %f %f %f %f 2000.000'",
        "a.csv|id,x,y,z,vx,vy,vz,epoch|ST0%d_GPS,%f,%f,%f,%f,%f,%f,2000.0",
        "a.csv|id,epoch,lon,lat,height,ve,vn,vu|ST0%d_GPS,2000-01-01,%8$.11f,%9$.11f,%10$f,30,-10,2",
        "a.csv|id,x,y,z,V east (cm/yr),V north (cm/yr),V up (cm/yr),Ref. epoch"
            + "|ST0%d_GPS,%f,%f,%f,3,-1,0.2,00:001:00000"
      })
  void theAdviceBringsBothSidesToOneEpoch(String name, String header, String row)
      throws IOException {
    PairedPoints apart =
        Pairing.BY_NAME.pair(layer(name, header, row, 2000, null), fixed(2015, null));
    assertThat(warnings(apart)).extracting(Notice::code).containsExactly("epochs-differ");
    List<String> advice = warnings(apart).get(0).text().cures().get(0).arguments();
    assertThat(advice).containsExactly("--epoch", "2015.0");

    double epoch = Double.parseDouble(advice.get(1));
    PairedPoints moved =
        Pairing.BY_NAME.pair(layer(name, header, row, 2000, epoch), fixed(2015, epoch));
    assertThat(warnings(moved)).isEmpty();
    assertThat(moved.source().x()).containsExactly(moved.target().x(), within(5e-5));
    assertThat(moved.source().y()).containsExactly(moved.target().y(), within(5e-5));
    assertThat(moved.source().z()).containsExactly(moved.target().z(), within(5e-5));
  }

  @Test
  void anEpochWithoutVelocitiesSaysThatItHadNoEffect() throws IOException {
    assertThat(warnings(Pairing.BY_NAME.pair(fixed(2000, 2015.0), fixed(2015, 2015.0))))
        .extracting(Notice::code)
        .containsExactly("epochs-differ", "option-unused");
  }

  @Test
  void residualsWithoutAnEpochAreNoVelocities() throws IOException {
    PointLayer layer =
        layer("a.csv", "id,x,y,z,vx,vy,vz", "P%d,%f,%f,%f,0.01,0.01,0.01", 2000, 2015.0);
    assertThat(layer.coordinates().east()[0]).isCloseTo(position(0, 2000)[0], within(1e-6));
  }

  @Test
  void aMovedPointHasItsNewEpochAndAnUnmovedOneIsNamed() throws IOException {
    String text = "id,x,y,z,vx,vy,vz,epoch\nA,6378137,0,0,0.01,0,0,2000\nB,6378137,9,0,,,,2000\n";
    Path file = Files.writeString(folder.resolve("a.csv"), text);
    ReadOptions options = ReadOptions.NONE.withCrs(Crs.GEOCENTRIC).withEpoch(2010.5);
    PointLayer layer = Layers.readPoints(file, options, Side.SOURCE);
    assertThat(layer.coordinates().east())
        .containsExactly(new double[] {6378137.105, 6378137}, within(1e-9));
    assertThat(layer.attributes().column("epoch").values().toArray())
        .containsExactly("2010.5", "2000");
    assertThat(layer.notices()).extracting(Notice::code).contains("no-velocity");

    Files.writeString(file, text.replace("0.01", "0.O1"));
    assertThatThrownBy(() -> Layers.readPoints(file, options, Side.SOURCE))
        .hasMessageContainingAll("line 2", "vx");
  }
}
