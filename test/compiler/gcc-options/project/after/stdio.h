#error the system has this header, and comes first
