/** Equivalent reservoirs, the hybrid horizon and compact policies. */
@NonNullByDefault
package org.forebay.tests.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
