package org.beamhop.input.trace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamhop.error.BadInputException;
import org.beamhop.input.table.Column;
import org.beamhop.input.table.ColumnChoices;
import org.beamhop.input.table.ColumnRole;
import org.beamhop.input.table.RowRules;
import org.beamhop.input.table.Table;
import org.beamhop.input.table.TableFile;
import org.beamhop.input.table.TableReader;
import org.beamhop.input.table.TableRow;
import org.beamhop.input.text.FileReading;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.InputText;
import org.beamhop.input.text.Numbers;
import org.beamhop.input.text.Timestamps;
import org.beamhop.input.text.UnitTable;

/** Reads a packet trace: a time and a size in each row. */
public final class TraceReader {
  /** The size of the largest file that is read. */
  public static final long MAX_BYTES = 200_000_000;

  private static final RowRules RULES = new RowRules("packet", 10_000_000, true);
  private static final int MAX_PACKET_BYTES = 16_000_000;

  /** Unix times up to the year 2096, and small enough that any two can be subtracted. */
  private static final BigDecimal LARGEST_NS = new BigDecimal("4e18");

  private static final ColumnRole TIME =
      ColumnRole.of(
              "time",
              ColumnRole.Holds.NUMBERS,
              "(frame|packet|pkt|arrival|unix|epoch|relative)?(timestamp|time|arrival|epoch|ts|t)(epoch|relative|unix|utc)?|times|s")
          .in("s", UnitTable.TIME)
          .loosely("")
          .hinted(
              "(time)?(sub|frac|fraction)?(milli|micro|nano)?(seconds?|secs?)|(ts|tv|time)?(ms|us|ns|[mun]sec)");
  private static final ColumnRole SIZE =
      ColumnRole.of(
              "size",
              ColumnRole.Holds.NUMBERS,
              "(frame|packet|pkt|ip)?((size|length|len)((in)?b)?|bytes|octets)")
          .in("B", UnitTable.SIZE)
          .loosely("(frame|packet|pkt)?")
          .hinted("count|n?(packets|pkts)|(packet|pkt)count|numpackets");
  private static final Pattern GAPS =
      Pattern.compile(".*(gap|delta|interarrival|interval).*|iat|dt");

  private final TableReader table;
  private final Column time;
  private final Column size;
  private final boolean gaps;
  private final PacketList packets = new PacketList(RULES.most());
  private BigDecimal lastNs = BigDecimal.ZERO;
  private int dated;

  private TraceReader(TableReader table) {
    this.table = table;
    time = table.require(TIME);
    size = table.require(SIZE);
    gaps = GAPS.matcher(TIME.parse(table.heading(time.index())).stem()).matches();
    if (time.index() == size.index()) {
      throw table.error("time and size need a column each");
    }
  }

  /**
   * Reads a file. With no header and no choice of columns, they are seconds and then bytes.
   *
   * @param columns by role (time, size): a heading or a column number, and perhaps a unit
   */
  public static TraceFile read(InputFile packed, Map<String, String> columns) {
    InputFile file = packed.unpacked(MAX_BYTES);
    ColumnChoices choices =
        new ColumnChoices(
            file.name(),
            List.of(TIME, SIZE),
            columns,
            role -> "give its heading or number in traffic.columns." + role);
    TableFile tables = TableFile.of(file, "save the trace as two columns, seconds and bytes");
    Table table =
        choices
            .byNumbers(tables, List.of(TIME, SIZE))
            .or(
                () ->
                    tables.withHeader(
                        cells ->
                            Stream.of(TIME, SIZE)
                                    .anyMatch(role -> choices.matches(cells, role).isEmpty())
                                ? Table.HeaderTest.NO
                                : Table.HeaderTest.YES))
            .or(
                () ->
                    tables
                        .withoutHeader(TraceReader::isPacket)
                        .map(found -> found.headed(List.of("time", "size"))))
            .orElseThrow(() -> noHeader(tables, choices));
    return new TraceReader(new TableReader(table, choices)).read();
  }

  private static boolean isPacket(TableRow row) {
    return row.width() == 2
        && (Numbers.isNumber(row.cell(0)) || Timestamps.parse(row.cell(0)) != null)
        && Numbers.isNumber(row.cell(1));
  }

  private static BadInputException noHeader(TableFile tables, ColumnChoices choices) {
    TableRow widest =
        tables.candidates().stream()
            .filter(row -> !row.isComment())
            .max(Comparator.comparingInt(TableRow::width))
            .orElse(new TableRow(1, List.of()));
    for (ColumnRole role : List.of(TIME, SIZE)) {
      if (choices.isChosen(role) && choices.matches(widest.cells(), role).isEmpty()) {
        return tables
            .places()
            .error(widest.number(), choices.missing(widest.cells(), role, role.label()));
      }
    }
    return tables
        .places()
        .error(
            widest.number(),
            "expected two columns, seconds and bytes, or a header that names time and size, but"
                + " this row has "
                + widest.numbered()
                + ". Choose the columns by heading or number, as in traffic.columns: {time: 2 ms,"
                + " size: 4}");
  }

  private TraceFile read() {
    table.forEachRow(List.of(time, size), RULES, this::add);
    long originNs = packets.finish();
    List<String> first =
        IntStream.range(0, Math.min(packets.count, FileReading.SHOWN_ROWS))
            .mapToObj(
                i -> InputText.number(packets.timesNs[i] / 1e9) + " s: " + packets.bytes[i] + " B")
            .toList();
    String content =
        InputText.count(packets.count, "packet")
            + " up to "
            + InputText.number(packets.timesNs[packets.count - 1] / 1e9)
            + " s"
            + (gaps ? ", by adding up the gaps" : originNs == 0 ? "" : ", counted from the first");
    return new TraceFile(packets.timesNs, packets.bytes, table.reading(content, first));
  }

  private void add(TableRow row) {
    String written = time.text(row);
    Instant instant = written.indexOf(':') < 0 ? null : Timestamps.parse(written);
    dated += instant == null ? 0 : 1;
    // In decimal, because a double holds a Unix time only to about 200 ns.
    BigDecimal seconds =
        instant == null
            ? time.amount(row).exactly()
            : BigDecimal.valueOf(instant.getEpochSecond())
                .add(BigDecimal.valueOf(instant.getNano(), 9));
    if (dated != 0 && dated != packets.count + 1) {
      throw table.error(row.number(), "some times are dates and some are numbers; use one kind");
    }
    lastNs = seconds.movePointRight(9).add(gaps ? lastNs : BigDecimal.ZERO);
    if (lastNs.abs().compareTo(LARGEST_NS) > 0) {
      throw table.error(
          row.number(),
          "the time "
              + written
              + (instant != null
                  ? " is too far from today"
                  : " is too large; if it is in a smaller unit, head the column time_ms,"
                      + " time_us or time_ns"));
    }
    Column.Amount amount = size.amount(row);
    double bytes = amount.value();
    if (bytes < 1 || bytes > MAX_PACKET_BYTES || bytes != Math.rint(bytes)) {
      throw table.error(
          row.number(),
          "the size is "
              + size.text(row)
              + "; it must be a whole number of bytes from 1 to "
              + InputText.size(MAX_PACKET_BYTES)
              + ". Without a header, the time comes first");
    }
    packets.add(lastNs.setScale(0, RoundingMode.HALF_EVEN).longValueExact(), (int) bytes);
  }
}
