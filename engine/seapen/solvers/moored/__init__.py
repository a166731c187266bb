"""A body on its mooring lines in a storm, in the frequency domain: its offsets, and the tensions that they bring."""
