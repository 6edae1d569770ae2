package org.beamhop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.beamhop.scenario.config.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          users.count          | 200                              | 200 users
          users.count          | 1                                | 1 user
          users.count          | 10_000                           | 10,000 users
          users.count          | a busy day                       | Users in view: a busy day
          seed                 | 12345                            | Seed 12345
          replanning           | {lookahead: true}                | Look-ahead
          replanning           | {lookahead: false, repair: true} | No look-ahead, repair
          replanning           | {}                               | Default re-planning
          queue.deadline       | none                             | No deadline
          payload.slot         | 500us                            | 500 µs slots
          orbit.over.lat       | -30                              | Latitude -30°
          orbit                | {over: {lat: 1, lon: 2}}         | Latitude 1°, longitude 2°
          traffic              | {rate: [20, 200], model: on-off} | 20 to 200 packets/s per user, on-off traffic
          traffic.packet_size  | {64 B: 7, 1500 B: 1}             | Packet size: 64 B: 7, 1500 B: 1
          traffic.rate | ["20 packets/s", 200 packets/s] | 20 packets/s to 200 packets/s per user
          users | {file: "a \\"b\\".csv", count: 2} | User file: a "b".csv, 2 users
          orbit | {name: "😀", over: {lat: 1}} | 😀, latitude 1°
          replanning | {my: own: label} | Re-planning: my: own: label
          replanning | {mine} | Re-planning: mine
          terminal             | 3gpp-vsat                        | Terminal: 3gpp-vsat
          link.interference    | all                              | Interference from all satellites
          payload.max_beam_power | 20 dBW                         | Payload maximum beam power 20 dBW
          scheduler.name       | myScheduler                      | myScheduler
          name                 | no                               | no
          """)
  void valuesBecomeWords(String key, String value, String label) {
    assertThat(Wording.label(key, value)).isEqualTo(label);
  }

  @Test
  void axesHaveUnits() {
    assertThat(Wording.title("traffic.rate", "")).isEqualTo("Rate per user (packets/s)");
    assertThat(Wording.title("coverage.min_elevation", "deg"))
        .isEqualTo("Minimum elevation (degrees)");
  }

  @Test
  void aCellDoesNotRepeatItsHeading() {
    assertThat(Wording.cell("users.count", "200")).isEqualTo("200");
    assertThat(Wording.cell("replanning.repair", "true")).isEqualTo("Yes");
    assertThat(Wording.cell("terminal", "3gpp-vsat")).isEqualTo("3gpp-vsat");
  }

  @Test
  void noKeyOfAScenarioShowsItsSyntax() {
    for (String key : Keys.all().keySet()) {
      assertThat(
              List.of(
                  Wording.title(key, "km"), Wording.label(key, "3"), Wording.label(key, "false")))
          .as(key)
          .allMatch(words -> words.matches("[^._={}#]+"));
    }
  }
}
