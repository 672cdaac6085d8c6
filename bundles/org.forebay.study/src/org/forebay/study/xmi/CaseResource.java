package org.forebay.study.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.model.field.Field;
import org.forebay.model.field.Limits;
import org.forebay.model.study.Entry;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.SystemPackage;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads XMI with the line of each object, and without reading any other file or address. */
@NonNullByDefault({})
final class CaseResource extends XMIResourceImpl {
  /** Something that could not be read. The line is 0 if it is not known. */
  record Fault(int line, String message) {}

  /** Ends the loading of a file that would fill the heap. */
  private static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int line;

    TooLarge(int line, String message) {
      super(message);
      this.line = line;
    }
  }

  private static final int MOST_FAULTS = 200;

  private final List<EPackage> packages;
  private final ObjIntConsumer<EObject> lines;

  CaseResource(List<EClass> assetTypes, ObjIntConsumer<EObject> lines) {
    super(URI.createURI("case.forebay"));
    this.packages =
        Stream.concat(
                Stream.of(StudyPackage.eINSTANCE, SystemPackage.eINSTANCE),
                assetTypes.stream().map(EClass::getEPackage))
            .toList();
    this.lines = lines;
  }

  List<Fault> read(InputStream in) {
    try {
      load(
          in,
          Map.of(
              OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
              OPTION_DEFER_IDREF_RESOLUTION,
              true));
    } catch (TooLarge e) {
      return List.of(new Fault(e.line, e.getMessage()));
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof SAXParseException broken) {
        return List.of(
            new Fault(
                broken.getLineNumber(), "this is not well-formed XML: " + broken.getMessage()));
      }
      if (getErrors().isEmpty()) {
        return List.of(new Fault(0, "the file is damaged: " + e.getMessage()));
      }
    }
    return getErrors().stream().map(error -> new Fault(error.getLine(), describe(error))).toList();
  }

  private static String describe(Resource.Diagnostic error) {
    if (error instanceof IllegalValueException wrong) {
      return wrong.getFeature().getName()
          + " cannot be \""
          + (wrong.getValue() instanceof EObject object
              ? object.eClass().getName()
              : wrong.getValue())
          + "\".";
    }
    if (error instanceof FeatureNotFoundException unknown) {
      return "\"" + unknown.getName() + "\" is not a field of a case.";
    }
    if (error instanceof UnresolvedReferenceException lost) {
      return "the reference " + lost.getReference() + " leads nowhere.";
    }
    if (error instanceof ClassNotFoundException strange) {
      return "\"" + strange.getName() + "\" is not in a namespace or of a kind that a case has.";
    }
    return error
        .getMessage()
        .replaceFirst("^[\\w.]+Exception: ", "the file is damaged: ")
        .replaceFirst(" \\([^(]*case\\.forebay.*", "");
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new Handler(resource, helper, options);
      }
    };
  }

  private final class Handler extends SAXXMIHandler {
    private final Map<EClass, Integer> counts = new HashMap<>();
    private final Map<String, String> references = new HashMap<>();

    Handler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
      super(resource, helper, options);
    }

    @Override
    protected void handleObjectAttribs(EObject object) {
      int count = counts.merge(object.eClass(), 1, Integer::sum);
      if (object instanceof Entry) {
        // A cell's faults are reported at its row, so no line number is kept for a cell.
        if (count > Limits.ENTRIES) {
          throw new TooLarge(getLineNumber(), Limits.tooManyEntries());
        }
      } else {
        int most = Limits.rowsOf(object.eClass());
        if (count > most) {
          throw new TooLarge(
              getLineNumber(), Limits.exceeded("rows of " + Field.tableOf(object.eClass()), most));
        }
        lines.accept(object, getLineNumber());
      }
      super.handleObjectAttribs(object);
    }

    /** References are held until the end of the file, and many rows have the same ones. */
    @Override
    protected void setValueFromId(EObject object, EReference reference, String ids) {
      super.setValueFromId(object, reference, references.computeIfAbsent(ids, own -> own));
    }

    @Override
    public void error(XMIException e) {
      if (getErrors().size() < MOST_FAULTS) {
        super.error(e);
      }
    }

    /** EMF would otherwise fetch an unknown namespace as an address. */
    @Override
    protected EPackage getPackageForURI(String namespace) {
      for (EPackage known : packages) {
        if (known.getNsURI().equals(namespace)) {
          return known;
        }
      }
      return null;
    }
  }
}
