/** How a run is checked and carried out. */
@NonNullByDefault
package org.forebay.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
