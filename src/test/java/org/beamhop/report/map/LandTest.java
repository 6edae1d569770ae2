package org.beamhop.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.Projection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandTest {
  /** The places are from an atlas. Several maps have land at their antipode, or cross a seam. */
  @ParameterizedTest
  @CsvSource({
    "Nanjing, 32, 119, 600, 32, 119, true",
    "East China Sea, 32, 119, 600, 31, 124, false",
    "Mongolia with no coast in sight, 46, 103, 100, 46, 103, true",
    "Argentina opposite China, -33, -65, 900, -33, -65, true",
    "Pacific off Chile, -33, -65, 900, -33, -73, false",
    "South Atlantic opposite the Pacific, -30, -20, 300, -30, -20, false",
    "South Pacific opposite Asia, -40, -100, 300, -40, -100, false",
    "North Pole, 90, 0, 1500, 89, 0, false",
    "Greenland, 90, 0, 1500, 79, -40, true",
    "South Pole, -90, 0, 500, -89, 10, true",
    "Viti Levu, -17, -179, 600, -17.8, 178, true",
    "Chukotka east of the date line, 67, 179, 600, 67, -177, true",
    "Caspian Sea, 42, 51, 600, 42, 51, false",
    "Australia on a world map, 48, 2, 19000, -25, 135, true",
    "Indian Ocean on a world map, 48, 2, 19000, -20, 80, false"
  })
  void landAndSeaAreWhereTheyBelong(
      String name,
      double centreLat,
      double centreLon,
      double reachKm,
      double lat,
      double lon,
      boolean land)
      throws IOException {
    LatLon centre = new LatLon(centreLat, centreLon);
    Projection plane = new Projection(centre);
    Land coasts = new Land(Stream.of(centre), 1500);

    double[] place = LocalFrame.place(plane, lat, lon);
    assertThat(path(coasts.outlines(plane, reachKm)).contains(place[0], place[1]))
        .as(name)
        .isEqualTo(land);
    assertThat(path(new WorldFrame(coasts).coast()).contains(lon, lat))
        .as(name + ", by longitude and latitude")
        .isEqualTo(land);
  }

  private static Path2D path(List<double[]> outlines) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (double[] point : outlines) {
      if (drawing && Double.isFinite(point[0])) {
        path.lineTo(point[0], point[1]);
      } else if (Double.isFinite(point[0])) {
        path.moveTo(point[0], point[1]);
      }
      drawing = Double.isFinite(point[0]);
    }
    return path;
  }
}
