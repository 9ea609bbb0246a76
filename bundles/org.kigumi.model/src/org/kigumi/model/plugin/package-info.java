/** Plug-ins' classes, and what stands in for them where the plug-in is missing. */
@NonNullByDefault
package org.kigumi.model.plugin;

import org.eclipse.jdt.annotation.NonNullByDefault;
