package org.perdure.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.perdure.study.catalogue.Catalogue;
import org.perdure.study.catalogue.Plugins;
import org.perdure.ui.internal.study.Services;
import org.perdure.ui.internal.widgets.Tables;
import org.perdure.ui.internal.widgets.Widgets;

/** The product's version, and every plug-in that it has. */
final class AboutDialog extends Dialog {
    AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("About Perdure");
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.heading(area, "Perdure " + Catalogue.productVersion(), 4);
        Widgets.paragraph(
                area,
                "Life assessment of turbomachinery parts. It is an engineering aid, and is not certified against any standard.");
        Widgets.remark(area, "Java " + Runtime.version() + " on " + System.getProperty("os.name"));
        Table table = Tables.create(area, SWT.BORDER, "plug-ins");
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 380).applyTo(table);
        Catalogue catalogue = Services.shared().catalogue();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Plug-in", "Version", "Gives")));
        Plugins.installed()
                .forEach(plugin -> rows.add(List.of(
                        plugin.jar().name(),
                        plugin.jar().version(),
                        Stream.of(
                                        plugin.gives().stream().map(gift -> "the " + gift),
                                        plugin.hiddenBy().stream().map(other -> "nothing: it is hidden by " + other),
                                        plugin.faults().stream().map(fault -> "a fault: it " + fault))
                                .flatMap(words -> words)
                                .collect(Collectors.joining("; ")))));
        Predicate<String> isNew =
                name -> rows.stream().noneMatch(row -> row.get(0).equals(name));
        catalogue.entries().stream()
                .filter(entry -> isNew.test(entry.bundle()))
                .forEach(entry -> rows.add(List.of(entry.bundle(), entry.version(), "the mechanism " + entry.id())));
        Stream.of(FrameworkUtil.getBundle(AboutDialog.class).getBundleContext().getBundles())
                .filter(bundle -> isNew.test(bundle.getSymbolicName()))
                .map(bundle -> List.of(
                        String.valueOf(bundle.getSymbolicName()),
                        bundle.getVersion().toString(),
                        Objects.toString(bundle.getHeaders().get(Constants.BUNDLE_NAME), "")))
                .sorted(Comparator.comparing((List<String> row) -> !row.get(0).startsWith("org.perdure."))
                        .thenComparing(row -> row.get(0)))
                .forEach(rows::add);
        Tables.fill(table, rows);
        Widgets.ask(area, 820);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Close", true);
    }
}
