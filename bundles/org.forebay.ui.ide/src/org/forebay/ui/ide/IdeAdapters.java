package org.forebay.ui.ide;

import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.host.CaseHost;

/** Adapts the IDE's editor inputs to hosts of a case, and the editor to the target of a marker. */
@NonNullByDefault({})
public final class IdeAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object source, Class<T> type) {
    Object adapter = null;
    if (source instanceof IFileEditorInput input && input.getFile().getLocation() != null) {
      adapter = new WorkspaceHost(input.getFile());
    } else if (source instanceof IURIEditorInput input
        && "file".equals(input.getURI().getScheme())) {
      adapter = (CaseHost) () -> Path.of(input.getURI());
    } else if (source instanceof IResource selected && selected.getLocation() != null) {
      // The New Case wizard asks, for a place beside what is selected.
      adapter =
          new WorkspaceHost(
              selected instanceof IContainer folder
                  ? folder.getFile(IPath.fromOSString("case.forebay"))
                  : (IFile) selected);
    } else if (source instanceof CaseEditor editor) {
      adapter = (IGotoMarker) marker -> reveal(editor, marker);
    }
    return type.isInstance(adapter) ? type.cast(adapter) : null;
  }

  private static void reveal(CaseEditor editor, IMarker marker) {
    editor.session().check();
    editor.session().problems().stream()
        .filter(problem -> problem.toString().equals(marker.getAttribute(IMarker.MESSAGE, "")))
        .findFirst()
        .ifPresent(editor::reveal);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {CaseHost.class, IGotoMarker.class};
  }
}
