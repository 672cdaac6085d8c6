package org.forebay.study.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.forebay.core.load.AssetKinds;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;

/** A case as XMI, the content of a {@code .forebay} file. */
public final class CaseXmi {
  private static final int FORMAT_VERSION = 5;

  /** A case, and the line of each of its parts. */
  public record Content(Study study, Origins origins) {}

  private CaseXmi() {}

  /** Reads a case from a stream. The path only names it in messages. */
  public static Content read(InputStream in, Path source) throws InvalidInputException {
    String file = String.valueOf(source.getFileName());
    var origins = new Origins(table -> file + ", " + table);
    AssetKinds kinds = AssetKinds.installed();
    var resource =
        new CaseResource(
            kinds.types(), (object, line) -> origins.put(object, file + ", line " + line));
    List<Problem> problems = new ArrayList<>();
    resource
        .read(in)
        .forEach(
            fault ->
                problems.add(
                    Problem.error(
                        file + (fault.line() > 0 ? ", line " + fault.line() : ""),
                        fault.message())));
    Optional<Study> study =
        resource.getContents().stream()
            .filter(Study.class::isInstance)
            .map(Study.class::cast)
            .findFirst();
    int version = study.map(Study::getFormatVersion).orElse(FORMAT_VERSION);
    if (version > FORMAT_VERSION) {
      throw new InvalidInputException(
          source,
          "the file has format version "
              + version
              + ", but this Forebay reads up to "
              + FORMAT_VERSION
              + ". Use a later version.");
    }
    InvalidInputException.check(
        study.stream()
            .flatMap(own -> own.getAssetTables().stream())
            .filter(table -> kinds.find(table).isEmpty())
            .map(table -> Problem.error(file, kinds.missing(table)))
            .toList());
    // Half a file must not open as a case: saving it would lose the rest.
    InvalidInputException.check(problems);
    if (study.isEmpty() || study.get().getSystem() == null) {
      throw new InvalidInputException(source, "the file holds no study with a power system.");
    }
    if (!EcoreUtil.ProxyCrossReferencer.find(study.get()).isEmpty()) {
      throw new InvalidInputException(
          source, "the file refers to another file, which a case may not do.");
    }
    resource.getContents().clear();
    study.get().getAssetTables().clear();
    return new Content(study.get(), origins);
  }

  /** The content of a case's file. */
  public static byte[] bytes(Study study) throws IOException {
    Study copy = EcoreUtil.copy(study);
    if (copy.getSystem() != null) {
      copy.getSystem().getAssets().stream()
          .map(asset -> Field.tableOf(asset.eClass()))
          .distinct()
          .forEach(copy.getAssetTables()::add);
    }
    // A case is written in the earliest format that holds it, which more readers know.
    copy.setFormatVersion(format(copy));
    var resource = new XMIResourceImpl(URI.createURI("case.forebay"));
    resource.getContents().add(copy);
    var out = new ByteArrayOutputStream();
    try {
      resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
    } catch (RuntimeException e) {
      // EMF reports a character that XML cannot hold in this way.
      throw new IOException("the case cannot be written as XML: " + e.getMessage(), e);
    }
    return out.toByteArray();
  }

  private static int format(Study study) {
    if (Inflows.model(study) == InflowModel.BASINS) {
      return 5;
    }
    int format =
        study.getAppliedVariant() != null || !Variants.isPlain(study)
            ? 4
            : study.getAssetTables().isEmpty()
                    && study.getAvailability().isEmpty()
                    && study.getEndValues().isEmpty()
                ? 2
                : 3;
    Map<EClass, List<Field>> later = new HashMap<>();
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(study)); all.hasNext(); ) {
      EObject object = all.next();
      for (Field field :
          later.computeIfAbsent(
              object.eClass(),
              type -> Field.of(type).stream().filter(own -> own.format() > 2).toList())) {
        format = object.eIsSet(field.feature()) ? Math.max(format, field.format()) : format;
      }
    }
    return format;
  }
}
