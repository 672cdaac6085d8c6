/** The stage search: branch and bound on one warm LP, through bounds alone. */
@NonNullByDefault
package org.forebay.core.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
