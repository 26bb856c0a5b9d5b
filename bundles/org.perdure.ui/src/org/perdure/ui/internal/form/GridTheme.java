package org.perdure.ui.internal.form;

import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.perdure.ui.internal.widgets.Widgets;

/** Flat tables in the system's font. */
final class GridTheme extends ModernNatTableThemeConfiguration {
    GridTheme(Font font) {
        defaultFont = font;
        cHeaderFont = font;
        rHeaderFont = font;
        defaultSelectionFont = font;
        cHeaderSelectionFont = font;
        rHeaderSelectionFont = font;
        selectionAnchorFont = font;
        Color pale = new Color(0xDC, 0xEB, 0xF7);
        Color grey = new Color(0xF0, 0xF1, 0xF3);
        cHeaderBgColor = grey;
        rHeaderBgColor = grey;
        cornerBgColor = grey;
        defaultSelectionBgColor = pale;
        selectionAnchorBgColor = pale;
        cHeaderSelectionBgColor = pale;
        rHeaderSelectionBgColor = pale;
        defaultSelectionFgColor = Widgets.INK;
        selectionAnchorFgColor = Widgets.INK;
        cHeaderSelectionFgColor = Widgets.INK;
        rHeaderSelectionFgColor = Widgets.INK;
    }
}
