package org.forebay.format.tables;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Limits;

/**
 * Looks into a workbook's parts for what fastexcel does not tell or cannot read: the size, whether
 * the formulas were calculated, and cells of the type "d", which hold a date as ISO 8601 text.
 */
final class WorkbookArchive implements Closeable {
  private static final QName TYPE = new QName("t");

  private final Path source;
  private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
  private final Set<String> partsWithDates = new HashSet<>();
  private final Set<String> mayHaveDates = new HashSet<>();
  private long unpackedBytes;
  private boolean calculated;
  private @Nullable Path copy;

  WorkbookArchive(Path source) throws IOException, InvalidInputException, XMLStreamException {
    this.source = source;
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (Files.size(source) > Limits.FILE_BYTES) {
      throw new InvalidInputException(source, Limits.tooLarge("the file", Limits.FILE_BYTES));
    }
    try (ZipFile archive = ZipFile.builder().setPath(source).get()) {
      measure(archive);
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".xml")) {
          try (InputStream in = archive.getInputStream(entry)) {
            scan(entry.getName(), xml.createXMLStreamReader(in));
          }
        }
      }
    }
  }

  /** The sizes that an archive states for itself may be false, so its content is counted. */
  private void measure(ZipFile archive) throws IOException, InvalidInputException {
    for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
      try (InputStream in = archive.getInputStream(entry)) {
        skim(entry.getName(), in);
      }
      if (unpackedBytes > Limits.UNPACKED_BYTES) {
        throw new InvalidInputException(
            source, Limits.tooLarge("unpacked, the workbook", Limits.UNPACKED_BYTES));
      }
    }
  }

  /** Counts a part's bytes. Looking at them for a quoted d is far quicker than parsing them. */
  private void skim(String part, InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    int lastThree = 0;
    boolean suspect = false;
    for (int count = in.read(buffer);
        count >= 0 && unpackedBytes <= Limits.UNPACKED_BYTES;
        count = in.read(buffer)) {
      unpackedBytes += count;
      for (int k = 0; k < count; k++) {
        // Without its zero bytes, UTF-16 reads the same here.
        lastThree = buffer[k] == 0 ? lastThree : (lastThree << 8 | buffer[k] & 0xff) & 0xffffff;
        suspect |=
            lastThree == ('"' << 16 | 'd' << 8 | '"')
                || lastThree == ('\'' << 16 | 'd' << 8 | '\'');
      }
    }
    if (suspect) {
      mayHaveDates.add(part);
    }
  }

  private void scan(String part, XMLStreamReader reader) throws XMLStreamException {
    boolean root = true;
    while (reader.hasNext()) {
      if (reader.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String element = reader.getLocalName();
      if (root
          && !element.equals("workbook")
          && !(element.equals("worksheet") && mayHaveDates.contains(part))) {
        return;
      }
      root = false;
      if (element.equals("calcPr")) {
        calculated =
            !flag(reader, "fullCalcOnLoad", false)
                && flag(reader, "calcOnSave", true)
                && flag(reader, "calcCompleted", true);
      } else if (element.equals("c") && "d".equals(reader.getAttributeValue(null, "t"))) {
        partsWithDates.add(part);
        return;
      }
    }
  }

  private static boolean flag(XMLStreamReader reader, String name, boolean absent) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? absent : value.equals("1") || value.equals("true");
  }

  long unpackedBytes() {
    return unpackedBytes;
  }

  /** A script leaves out the properties of the calculation, or asks for one in them. */
  boolean isCalculated() {
    return calculated;
  }

  /** The workbook, or a copy with text in place of its ISO dates, which lasts until this closes. */
  Path readable() throws IOException, XMLStreamException {
    if (partsWithDates.isEmpty()) {
      return source;
    }
    Path target = Files.createTempFile("forebay", ".xlsx");
    copy = target;
    try (ZipFile archive = ZipFile.builder().setPath(source).get();
        var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream in = archive.getInputStream(entry)) {
          if (partsWithDates.contains(entry.getName())) {
            copyWithDatesAsText(in, new BufferedOutputStream(out));
          } else {
            in.transferTo(out);
          }
        }
      }
    }
    return target;
  }

  private void copyWithDatesAsText(InputStream in, OutputStream out) throws XMLStreamException {
    XMLEventFactory events = XMLEventFactory.newDefaultFactory();
    XMLEventReader reader = xml.createXMLEventReader(in);
    XMLEventWriter writer = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(out, "UTF-8");
    while (reader.hasNext()) {
      XMLEvent event = reader.nextEvent();
      if (event.isStartElement() && isDateCell(event.asStartElement())) {
        StartElement cell = event.asStartElement();
        List<Attribute> attributes = new ArrayList<>();
        cell.getAttributes().forEachRemaining(attributes::add);
        attributes.replaceAll(
            each -> each.getName().equals(TYPE) ? events.createAttribute(TYPE, "str") : each);
        writer.add(
            events.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces()));
      } else if (!event.isStartDocument()) {
        writer.add(event);
      }
    }
    writer.flush();
  }

  private static boolean isDateCell(StartElement element) {
    Attribute type = element.getAttributeByName(TYPE);
    return element.getName().getLocalPart().equals("c")
        && type != null
        && type.getValue().equals("d");
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      Files.deleteIfExists(copy);
    }
  }
}
