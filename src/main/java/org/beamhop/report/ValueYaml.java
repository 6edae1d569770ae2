package org.beamhop.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads the lists and blocks among a study's values, which its summary holds as lines of YAML. */
final class ValueYaml {
  private ValueYaml() {}

  /** The items of a list; none if the value is no list. */
  static List<String> items(String value) {
    return parsed(value) instanceof SequenceNode list
        ? list.getValue().stream().map(item -> text(item, value)).toList()
        : List.of();
  }

  /** The keys of a block with their values; empty if the value is no block. */
  static Optional<Map<String, String>> fields(String value) {
    if (!(parsed(value) instanceof MappingNode block)) {
      return Optional.empty();
    }
    Map<String, String> fields = new LinkedHashMap<>();
    block
        .getValue()
        .forEach(
            pair -> fields.put(text(pair.getKeyNode(), value), text(pair.getValueNode(), value)));
    return Optional.of(fields);
  }

  private static @Nullable Node parsed(String value) {
    try {
      return new Compose(LoadSettings.builder().build()).composeString(value).orElse(null);
    } catch (YamlEngineException e) {
      return null; // A value may be a label, which is any text.
    }
  }

  /** A scalar without its quotes, or else the node as it is written. */
  private static String text(Node node, String source) {
    return node instanceof ScalarNode scalar
        ? scalar.getValue()
        : source.substring(offset(node.getStartMark(), source), offset(node.getEndMark(), source));
  }

  private static int offset(Optional<Mark> mark, String source) {
    return source.offsetByCodePoints(0, mark.orElseThrow().getIndex());
  }
}
