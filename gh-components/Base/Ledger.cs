using System;
using System.Collections.Generic;

namespace Dauber.Components
{
    /// <summary>
    /// The handles that one solution made. They are put to sleep, not disposed, since a Data Dam or an
    /// internalised parameter may still hold one; it then wakes by making its value again.
    /// </summary>
    sealed class Ledger
    {
        readonly List<Handle> made = new List<Handle>();

        internal void Record(Action step)
        {
            List<Handle> outer = Handle.Ledger;
            Handle.Ledger = made;
            try { step(); }
            finally { Handle.Ledger = outer; }
        }

        internal void Free()
        {
            made.ForEach(handle => handle.Sleep());
            made.Clear();
        }
    }
}
