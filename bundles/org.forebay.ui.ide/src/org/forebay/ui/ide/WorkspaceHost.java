package org.forebay.ui.ide;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.forebay.model.check.Problem;
import org.forebay.ui.host.CaseHost;

/** A case in the workspace. Its markers are those of the editor's last check. */
final class WorkspaceHost implements CaseHost {
  private static final String MARKER = "org.forebay.ui.ide.problem";
  private static final int MOST_MARKERS = 500;

  private final IFile file;
  private final AtomicReference<List<Problem>> latest = new AtomicReference<>(List.of());
  private final Job marking;

  WorkspaceHost(IFile file) {
    this.file = file;
    // A job, because the workspace may be locked and the editor must not wait for it.
    marking =
        Job.createSystem(
            "Forebay markers",
            (ICoreRunnable)
                monitor ->
                    file.getWorkspace().run(this::mark, null, IWorkspace.AVOID_UPDATE, monitor));
  }

  @Override
  public Path file() {
    return file.getLocation().toPath();
  }

  @Override
  public void saved() {
    Job.createSystem(
            "Forebay refresh",
            (ICoreRunnable)
                monitor -> {
                  file.refreshLocal(IResource.DEPTH_ZERO, monitor);
                  marking.schedule();
                })
        .schedule();
  }

  @Override
  public void checked(List<Problem> problems) {
    latest.set(problems);
    marking.schedule();
  }

  private void mark(@Nullable IProgressMonitor monitor) throws CoreException {
    if (!file.exists()) {
      return;
    }
    file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
    for (Problem problem :
        latest.get().stream()
            .sorted(Comparator.comparing(Problem::severity))
            .limit(MOST_MARKERS)
            .toList()) {
      file.createMarker(
          MARKER,
          Map.of(
              IMarker.MESSAGE,
              problem.toString(),
              IMarker.LOCATION,
              problem.place(),
              IMarker.SEVERITY,
              problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING));
    }
  }

  @Override
  public IEditorInput inputFor(Path other) {
    IFile inside =
        file.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(other.toAbsolutePath()));
    return inside == null ? CaseHost.super.inputFor(other) : new FileEditorInput(inside);
  }
}
