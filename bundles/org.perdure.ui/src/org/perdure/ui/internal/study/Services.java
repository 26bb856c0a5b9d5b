package org.perdure.ui.internal.study;

import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.perdure.montecarlo.JobService;
import org.perdure.study.catalogue.Catalogue;

/** What all open studies share: the installed mechanisms, and the job service. */
public record Services(Catalogue catalogue, JobService jobs) {
    private static final class Shared {
        static final Services INSTANCE = find();
    }

    public static Services shared() {
        return Shared.INSTANCE;
    }

    private static Services find() {
        BundleContext context = FrameworkUtil.getBundle(JobService.class).getBundleContext();
        return new Services(Catalogue.installed(), context.getService(context.getServiceReference(JobService.class)));
    }
}
