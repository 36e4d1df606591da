package lamella.ui.export;

import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import lamella.io.figure.ProgressListener;
import lamella.scenario.ExplainedFailure;
import lamella.ui.control.Layouts;
import lamella.ui.run.Threads;
import org.jspecify.annotations.Nullable;

/** Runs a dialog's work on one background thread, and shows its progress, its outcome and a way to cancel it. */
final class JobBar {
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    @FXML
    private Label exportStatus;

    @FXML
    private ProgressBar exportProgress;

    @FXML
    private Button exportCancel;

    @FXML
    private Button exportReplace;

    private final Parent root = Layouts.load("export-status", this);
    private final BooleanProperty exporting = new SimpleBooleanProperty();
    private final ExecutorService worker = Threads.thread("export");
    private @Nullable Task<?> current;

    JobBar() {
        exportCancel.setOnAction(event -> {
            cancel();
            say("Cancelled.");
        });
        say("");
    }

    Parent root() {
        return root;
    }

    /** Whether an export runs, as opposed to a preview. */
    ReadOnlyBooleanProperty exportingProperty() {
        return exporting;
    }

    /** Starts work whose outcome is shown elsewhere, in place of any that runs. It is quiet unless it takes long. */
    <T> void preview(Function<ProgressListener, T> work, Consumer<T> done) {
        start("Computing the preview", work, done);
    }

    /** Starts an export in place of any work that runs; {@code done} gives the message for the user. */
    <T> void export(Function<ProgressListener, T> work, Function<T, String> done) {
        start("Exporting", work, result -> say(done.apply(result)));
        exporting.set(true);
        exportStatus.setText("Exporting…");
        Dialogs.show(true, exportProgress, exportCancel);
    }

    /** Asks before something is replaced. The question lapses with the next message. */
    void askToReplace(String question, Runnable replace) {
        say(question);
        exportReplace.setOnAction(event -> replace.run());
        Dialogs.show(true, exportReplace);
    }

    void pointToCancel() {
        exportCancel.setText("Cancel the export first");
        exportCancel.requestFocus();
    }

    void withdrawQuestion() {
        if (exportReplace.isVisible()) {
            say("");
        }
    }

    void complain(Throwable failure) {

        if (failure instanceof OutOfMemoryError) {
            say("The memory ran out. Lower the DPI, or take fewer times or schemes.");
        } else {
            say(
                    failure instanceof ExplainedFailure
                            ? String.valueOf(failure.getMessage())
                            : "The export failed: " + failure);
        }
        exportStatus.pseudoClassStateChanged(FAILED, true);
    }

    void cancel() {
        Task<?> running = current;
        finish();
        if (running != null) {
            running.cancel();
        }
    }

    /** Stops the work, and ends the thread after it has run {@code last}. */
    void close(Runnable last) {
        cancel();
        worker.execute(last);
        worker.shutdown();
    }

    private <T> void start(String activity, Function<ProgressListener, T> work, Consumer<T> done) {
        cancel();
        if (worker.isShutdown()) {
            return;
        }
        say("");
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.apply((fraction, detail) -> {
                    updateProgress(fraction, 1);
                    updateMessage(activity + ": " + detail);
                });
            }
        };
        current = task;
        exportProgress.progressProperty().bind(task.progressProperty());
        task.messageProperty()
                .subscribe((before, message) -> ifCurrent(task, () -> {
                    exportStatus.setText(message);
                    Dialogs.show(true, exportProgress, exportCancel);
                }));
        task.setOnSucceeded(event -> ifCurrent(task, () -> {
            finish();
            done.accept(task.getValue());
        }));
        task.setOnFailed(event -> ifCurrent(task, () -> {
            finish();
            complain(task.getException());
        }));
        worker.execute(task);
    }

    private void ifCurrent(Task<?> task, Runnable action) {
        if (task.equals(current)) {
            action.run();
        }
    }

    private void finish() {
        current = null;
        if (exportProgress.isVisible()) {
            say("");
        }
        exporting.set(false);
    }

    private void say(String message) {
        exportCancel.setText("Cancel");
        exportStatus.setText(message);
        exportStatus.pseudoClassStateChanged(FAILED, false);
        Dialogs.show(false, exportProgress, exportCancel, exportReplace);
    }
}
