function mpc = seed
mpc.baseMVA = 100; % comment
mpc.bus = [1 3 0 0 0 0 1 1 0 345; 2 1 30 0 0 0 1 1 0 ...
345];
mpc.gen = [1 30 0 0 0 1 100 1 Inf 0; 2 0 0 0 0 1 100 0 50 5];
mpc.branch = [1 2 0 0.1 0 100 120 0 1.05 2 1];
mpc.gencost = [2 5 0 3 0.01 20 100 0; 1 0 0 2 0 0 100 3e3];
mpc.bus_name = {'A'; 'B''s'};
