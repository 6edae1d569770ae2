package org.beamhop.input.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.beamhop.error.BadInputException;
import org.beamhop.input.text.Archives;
import org.beamhop.input.text.InputFile;
import org.beamhop.input.text.InputText;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * The XML parts of a workbook. Names are compared without namespaces, so strict OOXML reads too.
 */
final class XlsxArchive {
  private static final long MAX_UNPACKED_BYTES = 500_000_000;

  /** Reads a part. */
  interface PartReader {
    void read(XMLStreamReader xml) throws XMLStreamException;
  }

  final InputFile file;
  private final Map<String, String> names = new HashMap<>();

  /** Refuses an archive that is no workbook, unpacks to too much, or is damaged. */
  XlsxArchive(InputFile file) {
    this.file = file;
    try (ZipFile zip = Archives.openZip(file)) {
      if (zip.getEntry("xl/workbook.bin") != null
          || zip.getEntry("word/document.xml") != null
          || zip.getEntry("ppt/presentation.xml") != null) {
        throw file.error("this is an Office file but not an xlsx workbook; save it as xlsx or CSV");
      }
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_UNPACKED_BYTES) {
        throw file.error(
            "unpacks to more than the limit of "
                + InputText.size(MAX_UNPACKED_BYTES)
                + "; save the sheet as CSV");
      }
      for (ZipArchiveEntry entry : entries) {
        names.put(entry.getName().replace('\\', '/').toLowerCase(Locale.ROOT), entry.getName());
        try (InputStream in = zip.getInputStream(entry)) {
          verify(entry, in);
        }
      }
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Holds an entry to its declared size and checksum. */
  private static void verify(ZipArchiveEntry entry, InputStream in) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      size += read;
      checksum.update(buffer, 0, read);
      if (size > entry.getSize()) {
        throw new IOException(entry.getName() + " is larger than declared");
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new IOException(entry.getName() + " fails its checksum");
    }
  }

  boolean has(String part) {
    return names.containsKey(part.toLowerCase(Locale.ROOT));
  }

  /** Parses a part. Entities are never resolved. */
  void read(String part, PartReader reader) {
    String name = names.get(part.toLowerCase(Locale.ROOT));
    if (name == null) {
      throw damaged(new IOException("there is no " + part));
    }
    // Aalto parses a large sheet in half the time that the JDK's parser takes.
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try (ZipFile zip = Archives.openZip(file);
        InputStream in = zip.getInputStream(zip.getEntry(name))) {
      reader.read(factory.createXMLStreamReader(in));
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw damaged(e);
    }
  }

  /** Moves to the next start tag; false at the end of the part. */
  static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new XMLStreamException("a workbook has no DOCTYPE");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** An attribute of the present element; empty if it has none. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  private BadInputException damaged(Exception cause) {
    return new BadInputException(
        file.name() + ": this workbook is damaged; save it again as xlsx or CSV", cause);
  }
}
