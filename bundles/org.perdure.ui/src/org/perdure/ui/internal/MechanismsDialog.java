package org.perdure.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perdure.report.text.Description;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.ui.internal.study.Services;
import org.perdure.ui.internal.widgets.Widgets;

/** Each mechanism's method, inputs, limits and sources. It may stay open beside the forms. */
final class MechanismsDialog extends Dialog {
    private final Optional<String> first;

    MechanismsDialog(Shell parent, Optional<String> first) {
        super(parent);
        this.first = first;
        setShellStyle(SWT.SHELL_TRIM);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Mechanisms");
        Composite area = (Composite) super.createDialogArea(parent);
        List<Catalogue.Entry> entries =
                List.copyOf(Services.shared().catalogue().entries());
        Combo choice = Widgets.combo(area, SWT.READ_ONLY, "mechanism");
        Text text = Widgets.named(
                new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL), "description");
        text.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).hint(980, 480).applyTo(text);
        Widgets.offer(
                choice,
                entries.stream()
                        .map(entry -> entry.id() + ": " + entry.declaration().title())
                        .toList(),
                Math.max(
                        entries.stream()
                                .map(entry -> Optional.of(entry.id()))
                                .toList()
                                .indexOf(first),
                        0));
        choice.addListener(
                SWT.Selection, event -> text.setText(Description.of(entries.get(choice.getSelectionIndex()))));
        choice.notifyListeners(SWT.Selection, new Event());
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Close", true);
    }
}
