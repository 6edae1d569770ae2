package org.beamhop.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamhop.engine.Site;
import org.beamhop.ground.Earth;
import org.beamhop.ground.LatLon;
import org.beamhop.ground.PlanePoint;
import org.beamhop.ground.Projection;
import org.beamhop.ground.Vec3;

/**
 * A finished plan, and the files of the {@code plan} command.
 *
 * @param planar the users' own plane coordinates; empty if they came as latitude and longitude
 */
public record PlanFiles(List<Site> sites, List<PlanePoint> planar, List<Circle> circles) {
  private static final int OUTLINE_POINTS = 48;

  /** A position: its centre on the ground and in its plane, and its members' indices. */
  public record Circle(Vec3 centre, PlanePoint inPlane, double radiusM, List<Integer> members) {}

  /** Writes the files, and returns {@code plan.json}: the summary with its time and positions. */
  public Document write(Path folder, Document summary, double seconds) throws IOException {
    boolean numbered = sites.stream().allMatch(site -> site.id().matches("0|[1-9]\\d{0,14}"));
    List<Document> positions = new ArrayList<>();
    List<Document> features = new ArrayList<>();
    for (Circle circle : circles) {
      LatLon centre = Earth.latLon(circle.centre());
      Document position = new Document();
      if (!planar.isEmpty()) {
        position.put("x_km", circle.inPlane().x() / 1e3).put("y_km", circle.inPlane().y() / 1e3);
      }
      position
          .put("lat", centre.lat())
          .put("lon", centre.lon())
          .put("radius_km", circle.radiusM() / 1e3)
          .put(
              "users",
              circle.members().stream()
                  .map(k -> sites.get(k).id())
                  .<Object>map(id -> numbered ? Long.valueOf(id) : id)
                  .toList());
      positions.add(position);
      features.add(
          new Document()
              .put("type", "Feature")
              .put("properties", new Document().put("position", positions.size()).putAll(position))
              .put(
                  "geometry",
                  new Document()
                      .put("type", "Polygon")
                      .put("coordinates", List.of(outline(centre, circle.radiusM())))));
    }
    Document plan =
        new Document().putAll(summary).put("seconds", seconds).put("positions", positions);
    Json.write(folder.resolve("summary.json"), summary);
    Json.write(folder.resolve("plan.json"), plan);
    Json.write(
        folder.resolve("plan.geojson"),
        new Document().put("type", "FeatureCollection").put("features", features));
    writeUsers(folder);
    return plan;
  }

  /** A closed ring, anticlockwise. Longitudes run on past ±180°, so the date line tears no ring. */
  private static List<List<Double>> outline(LatLon centre, double radiusM) {
    Projection plane = new Projection(centre);
    List<List<Double>> ring = new ArrayList<>();
    double lon = centre.lon();
    for (int i = 0; i <= OUTLINE_POINTS; i++) {
      double angle = 2 * Math.PI * (i % OUTLINE_POINTS) / OUTLINE_POINTS;
      LatLon point =
          Earth.latLon(plane.toSurface(radiusM * Math.cos(angle), radiusM * Math.sin(angle)));
      lon = point.lon() + 360 * Math.rint((lon - point.lon()) / 360);
      ring.add(List.of(lon, point.lat()));
    }
    double firstLon = ring.get(0).get(0);
    if (Math.abs(lon - firstLon) > 180) {
      double pole = Math.copySign(90, centre.lat());
      ring.addAll(List.of(List.of(lon, pole), List.of(firstLon, pole), ring.get(0)));
    }
    return ring;
  }

  private void writeUsers(Path folder) throws IOException {
    int[] position = new int[sites.size()];
    for (int m = 0; m < circles.size(); m++) {
      for (int member : circles.get(m).members()) {
        position[member] = m + 1;
      }
    }
    try (Csv csv =
        new Csv(
            folder.resolve("users.csv"),
            "id,lat,lon,rate,position" + (planar.isEmpty() ? "" : ",x_km,y_km"))) {
      for (int k = 0; k < position.length; k++) {
        csv.text(sites.get(k).id())
            .place(sites.get(k).place())
            .number(sites.get(k).rate(), 6)
            .whole(position[k]);
        if (!planar.isEmpty()) {
          csv.number(planar.get(k).x() / 1e3, 6).number(planar.get(k).y() / 1e3, 6);
        }
        csv.endRow();
      }
    }
  }
}
