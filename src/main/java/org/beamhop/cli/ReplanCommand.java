package org.beamhop.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamhop.results.Document;
import org.beamhop.scenario.Settings;
import org.beamhop.scenario.Value;
import org.beamhop.study.Periods;
import org.beamhop.study.Recommendation;
import org.beamhop.study.Sweep;
import org.beamhop.study.Target;
import org.beamhop.study.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code beamhop replan}. */
@Command(
    name = "replan",
    description = "Sweep the re-planning period, and recommend one.",
    footer = "")
final class ReplanCommand extends StudyCommand {
  @Option(
      names = "--periods",
      paramLabel = "A,B,C",
      description =
          "The periods to try, as in 0.1s,1s,10s,never. Default: a range that suits the scenario.")
  @Nullable String periods;

  @Option(
      names = "--target",
      paramLabel = "BOUND",
      description =
          "Also find the longest period that meets a bound: p99=50ms, mean=10ms, latency.p95=30ms,"
              + " loss=0.1%%. Repeatable.")
  List<String> bounds = new ArrayList<>();

  private List<Target> targets = List.of();

  @Override
  Settings prepare(Settings settings) {
    targets = bounds.stream().map(Target::parse).toList();
    if (periods != null) {
      return settings.varying(Periods.KEY, Value.typedList(periods, "--periods"));
    }
    return settings.vary().containsKey(Periods.KEY)
        ? settings
        : settings.varying(Periods.KEY, Periods.sensible(settings));
  }

  @Override
  Document conclude(List<Document> points) {
    return new Document()
        .put("arguments", bounds.stream().flatMap(bound -> Stream.of("--target", bound)).toList())
        .put("recommendations", Recommendation.of(points, targets));
  }

  @Override
  String describe(Document summary, List<Document> finished) {
    StringBuilder text = new StringBuilder(RunText.title(finished.get(0).child("summary")));
    for (Document recommendation : summary.list("recommendations", Document.class)) {
      Document others = recommendation.child("values");
      text.append(others.fields().isEmpty() ? "\n" : "\n" + Sweep.label(others) + "\n");
      TextTable table =
          new TextTable()
              .row(
                  "period",
                  "wait",
                  "predicted",
                  "p99",
                  "loss",
                  "undelivered",
                  "stranded",
                  "M",
                  "reassigned/s");
      for (Document point : finished) {
        if (point.child("values").fields().entrySet().containsAll(others.fields().entrySet())) {
          Document at = point.child("summary");
          table.row(
              Words.period(at.number("setup.period_s")),
              RunText.mean(at, "wait_ms"),
              Words.ms(at.number("law_ms")),
              Words.ms(at.number("wait_ms.p99")),
              Words.percent(at.number("loss")),
              Words.percent(at.number("undelivered")),
              Words.number(at.number("users.stranded")),
              Words.number(at.number("beam_positions.mean")),
              Words.number(at.number("per_second.reassigned_users")));
        }
      }
      text.append(table).append('\n');
      recommendation
          .list("advice", String.class)
          .forEach(sentence -> text.append(TextTable.paragraph(sentence)));
    }
    return text.toString();
  }
}
