package org.perdure.ui.internal.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The pictures in the bundle's icons folder. */
public enum Icon {
    STUDY,
    VARIABLE,
    MATERIAL,
    COMPONENT,
    LOCATION,
    DEFECT,
    MISSION,
    INSPECTION,
    ASSESSMENT,
    NEW,
    OPEN,
    SAVE,
    UNDO,
    REDO,
    RUN,
    STOP,
    ADD,
    DUPLICATE,
    RENAME,
    DELETE,
    DISTRIBUTION,
    WHOLE,
    EXPORT,
    PROBLEM,
    WARNING;

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(
                FrameworkUtil.getBundle(Icon.class).getEntry("icons/" + name().toLowerCase(Locale.ROOT) + ".png"));
    }

    public Image image() {
        String key = Icon.class.getName() + this;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImage(key);
    }
}
