/** The request for the collapse margin of a house. */
@NonNullByDefault
package org.kigumi.study.request;

import org.eclipse.jdt.annotation.NonNullByDefault;
